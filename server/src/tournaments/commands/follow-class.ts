import { type Entrant, studentWithKey } from "../entrant.ts";
import type { TournamentEvent } from "../events.ts";
import { isHomework } from "../formats/formats.ts";
import { statusOf } from "../progress.ts";
import type { Snapshot } from "../snapshot.ts";
import { leave } from "./attendance.ts";

/** What brings the entrants in line with their class's list: new names, and withdrawal for those who left it. */
export function followClass(snapshot: Snapshot): TournamentEvent[] {
  const { state } = snapshot;
  if (!state.setup.class) return [];
  // Nobody waits for them in homework, and their tokens are gone.
  const isOn = statusOf(snapshot) !== "finished" && !isHomework(state.setup);
  const forfeited = new Set<number | null>();
  /** Where both of a pair leave, the match is given away once. */
  const withdraw = (entrant: Entrant): TournamentEvent[] =>
    leave(snapshot, entrant, "withdrawn").map((event) => {
      if (forfeited.has(event.forfeits)) return { ...event, forfeits: null };
      forfeited.add(event.forfeits);
      return event;
    });
  return state.entrants.flatMap((entrant): TournamentEvent[] => {
    const student = studentWithKey(state, entrant.student);
    if (!student) return [];
    const leaving = isOn && student.left && entrant.status === "active" ? withdraw(entrant) : [];
    if (student.label === entrant.name) return leaving;
    return [{ type: "identified", entrant: entrant.number, name: student.label, student: student.key }, ...leaving];
  });
}
