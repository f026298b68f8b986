import type { Verdict } from "@bvs/shared/protocol/errors";
import { generateName } from "@bvs/shared/protocol/generated-name";
import type { Player } from "@bvs/shared/protocol/player";
import type { Door, Student } from "@bvs/shared/protocol/tournament";
import type { JoinBody } from "@bvs/shared/protocol/tournament-schemas";
import { randomStream } from "@bvs/shared/random";
import { fail } from "@bvs/shared/result";
import { type Motion, motion } from "./halls.ts";
import type { Progress } from "./progress.ts";
import { type Entrant, entrantOf, hasPlayed, type TournamentState } from "./state.ts";

/** Pairing a larger field would take too long. */
const MAX_ENTRANTS = 1000;

const NAME_TAKEN = fail("conflict", "Someone has just taken that name. If it is yours, tell your teacher.");

/** "Sam", then "Sam (2)". */
export function distinctName(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let count = 2; taken.has(candidate.toLowerCase()); count++) candidate = `${name} (${count})`;
  return candidate;
}

export function namesTaken(people: readonly { readonly name: string }[]): Set<string> {
  return new Set(people.map(({ name }) => name.toLowerCase()));
}

/** Namesakes on a class list get the end of their ids, which is how each can tell which one they are. */
export function withDistinctNames(students: readonly Student[]): Student[] {
  const counts = new Map<string, number>();
  for (const { name } of students) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set<string>();
  return students.map(({ name, id }, index) => {
    const label = distinctName(
      counts.get(name) === 1 ? name : `${name} (${id ? `…${id.slice(-3)}` : `no. ${index + 1}`})`,
      taken,
    );
    taken.add(label.toLowerCase());
    return { name: label, ...(id && { id }) };
  });
}

/** Those on the class list whom nobody has picked, with their places on it. Removing a student frees the name. */
export function unclaimed(state: TournamentState): (Student & { readonly place: string })[] {
  const holders = state.entrants.filter((entrant) => entrant.status !== "removed" || hasPlayed(state, entrant));
  const [names, ids] = [namesTaken(holders), new Set(holders.map(({ studentId }) => studentId))];
  return state.students.flatMap((student, index) =>
    names.has(student.name.toLowerCase()) || ids.has(student.id ?? "") ? [] : [{ ...student, place: `list-${index}` }],
  );
}

function seatPlace({ number }: Entrant): string {
  return `seat-${number}`;
}

function whyClosed({ state, status }: Progress, player: Player): string | null {
  const { admits } = state.setup;
  if (status === "finished") return "This tournament has finished.";
  if (state.switches.locked) return "The teacher has locked this room. Ask them to let you in.";
  if (admits === (player.program ? "people" : "programs")) return `This tournament admits only ${admits}.`;
  return state.entrants.length >= MAX_ENTRANTS ? `This tournament is full, at ${MAX_ENTRANTS} entrants.` : null;
}

export function doorOf(progress: Progress, player: Player): Door {
  const { state } = progress;
  const closed = whyClosed(progress, player);
  const seats = state.entrants
    .filter(({ released }) => released)
    .map((entrant) => ({ place: seatPlace(entrant), name: entrant.name }));
  const isEntrant = entrantOf(state, player.id)?.status === "active";
  return {
    id: state.id,
    name: state.setup.name,
    role: state.hosts.includes(player.id) ? "host" : isEntrant ? "entrant" : null,
    closed,
    places: [...seats, ...(closed ? [] : unclaimed(state).map(({ place, name }) => ({ place, name })))],
  };
}

export function judgeEntry(
  progress: Progress,
  player: Player,
  { name = player.name, place }: JoinBody,
): Verdict<Motion> {
  const { state } = progress;
  if (state.hosts.includes(player.id))
    return fail("conflict", "You are this tournament's host. To play, join from another browser.");
  const mine = entrantOf(state, player.id);
  if (mine?.status === "active") return motion();

  const seat = state.entrants.find((entrant) => entrant.released && seatPlace(entrant) === place);
  if (seat && !(mine && hasPlayed(state, mine)))
    return motion({ type: "reseated", entrant: seat.number, player: player.id });
  if (mine?.status === "removed")
    return fail("forbidden", "The teacher removed you from this tournament, and can let you back in.");
  const closed = whyClosed(progress, player);
  if (closed) return fail("conflict", closed);
  if (mine) return motion({ type: "status-set", entrant: mine.number, status: "active", forfeits: null });

  const student = unclaimed(state).find((listed) =>
    place ? listed.place === place : listed.name.toLowerCase() === name.toLowerCase(),
  );
  if (place && !student) return NAME_TAKEN;
  return motion({
    type: "joined",
    player: player.id,
    name: student?.name ?? distinctName(name, namesTaken([...state.entrants, ...state.students])),
    nickname: freshNickname(state),
    program: Boolean(player.program),
    studentId: student?.id ?? null,
  });
}

function freshNickname({ seed, entrants }: TournamentState): string {
  const random = randomStream(seed, "nickname", entrants.length);
  const taken = new Set(entrants.map(({ nickname }) => nickname.toLowerCase()));
  const draws = Array.from({ length: 8 }, () => generateName(random));
  return draws.find((nickname) => !taken.has(nickname.toLowerCase())) ?? distinctName(generateName(random), taken);
}
