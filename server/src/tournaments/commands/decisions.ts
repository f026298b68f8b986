import type { DecisionBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail } from "@bvs/shared/result";
import type { Pair } from "@bvs/shared/tournament/rounds";
import { append, type Judged } from "../append.ts";
import { entrantAt } from "../entrant.ts";
import { resultOf } from "../matches.ts";
import { forfeit, isSuperseded, type RoundState } from "../round.ts";
import { gamesAt, type Snapshot } from "../snapshot.ts";
import { comeBack } from "./attendance.ts";

export function judgeDecision(snapshot: Snapshot, { round: index, match, decision }: DecisionBody): Judged {
  const { rounds } = snapshot.state;
  const round = rounds[index];
  if (!round?.pairs[match]) return fail("not-found", "There is no such match.");
  if (index !== rounds.length - 1) return fail("conflict", "The next round has started, so that match stands.");
  if ((round.rulings[match]?.decision ?? null) === decision) return append();
  return decision ? append({ type: "decided", match, decision }) : judgeUndo(snapshot, round, match);
}

/** A match goes back to the board only if both can play it. Undoing a forfeit lets the leaver back in. */
function judgeUndo(snapshot: Snapshot, round: RoundState, match: number): Judged {
  const { state } = snapshot;
  const index = state.rounds.length - 1;
  const pair = round.pairs[match] as Pair;
  const leaver = round.rulings[match]?.leaver?.entrant;
  const forfeitedBy = (entrant: number): Judged =>
    append({ type: "decided", match, decision: forfeit(pair, entrant, "withdrawn").decision, leaver: entrant });

  if (gamesAt(snapshot, index, match).length === 0) {
    return leaver === undefined
      ? forfeitedBy(pair.find((entrant) => round.absent?.includes(entrant)) as number)
      : fail("conflict", "One of the two had left when the round began, so that match has no games to go back to.");
  }
  const undo = { type: "decided", match, decision: null } as const;
  if (isSuperseded(round, match) && !gamesAt(snapshot, index, match).at(-1)?.ended?.result)
    return fail("conflict", "One of the two has been paired again, so that match cannot go on. Settle it instead.");
  if (state.ended || round.cutOff?.has(match) || resultOf(snapshot, index, match, null)) return append(undo);
  if (round.cutOff) return fail("conflict", "Time is up, so that match cannot go on. Settle it instead.");

  const gone = pair.map((entrant) => entrantAt(state, entrant)).filter(({ status }) => status !== "active");
  const [first, second] = gone;
  if (!first) return append(undo);
  if (!second && first.number === leaver) return append(...comeBack(snapshot, first), undo);
  if (!second && leaver === undefined) return forfeitedBy(first.number);
  const names = gone.map(({ name }) => name).join(" and ");
  return fail("conflict", `That match cannot go on without ${names}. Let them back in first, or settle it.`);
}
