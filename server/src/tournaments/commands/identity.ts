import { fail } from "@bvs/shared/result";
import { append, type Judged } from "../append.ts";
import { currentEntrants, type Entrant, freeStudents, studentWithKey } from "../entrant.ts";
import type { Identified, ListedStudent, StudentKey } from "../events.ts";
import { DistinctNames, nameKey } from "../names.ts";
import type { TournamentState } from "../state.ts";

/** Every name on the list, and every entrant's but `except`'s. */
export function namesInUse(state: TournamentState, except?: Entrant): DistinctNames {
  return new DistinctNames([...state.students, ...currentEntrants(state).filter((entrant) => entrant !== except)]);
}

export function studentNamed(students: readonly ListedStudent[], name: string): ListedStudent | undefined {
  const key = nameKey(name);
  return students.find(({ label }) => nameKey(label) === key);
}

/** Makes room for a student's next entrant. Whoever was that student keeps their games, off the list. */
export function unlistHolder(state: TournamentState, student: ListedStudent, except?: Entrant): Identified[] {
  const holder = state.entrants.find((entrant) => entrant.student === student.key && entrant !== except);
  if (!holder) return [];
  const name = namesInUse(state, holder).take(holder.name);
  return [{ type: "identified", entrant: holder.number, name, student: null }];
}

/** "This is really…": moves an entrant, with their games, to a student on the list. */
export function judgeIdentity(state: TournamentState, entrant: Entrant, key: StudentKey): Judged {
  const student = studentWithKey(state, key);
  if (!student) return fail("not-found", "That student is not on the class list. It may have been replaced.");
  if (entrant.student === key && entrant.name === student.label && !entrant.disputed) return append();
  const unlisted = unlistHolder(state, student, entrant);
  return append(
    { type: "identified", entrant: entrant.number, name: student.label, student: key, byHost: true },
    ...unlisted,
    ...unlisted.map(({ entrant }) => ({ type: "disputed", entrant }) as const),
  );
}

/** A listed student's name and id go together: a free name on the list brings its id, and any other name has none. */
export function judgeRename(state: TournamentState, entrant: Entrant, wanted: string): Judged {
  const own = studentWithKey(state, entrant.student);
  const student = studentNamed([...(own ? [own] : []), ...freeStudents(state)], wanted);
  if (student) return judgeIdentity(state, entrant, student.key);
  const name = namesInUse(state, entrant).take(wanted);
  if (name === entrant.name && !entrant.disputed) return append();
  return append({ type: "identified", entrant: entrant.number, name, student: null, byHost: true });
}
