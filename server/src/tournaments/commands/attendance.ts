import type { EntrantStatus } from "@bvs/shared/protocol/tournament";
import { type Entrant, entrantAt } from "../entrant.ts";
import type { StatusSet } from "../events.ts";
import { matchOf, resultsOf } from "../matches.ts";
import { gamesAt, type Snapshot } from "../snapshot.ts";

/** A return that counts from the next round: what leaving gave away stays given. */
export function comeBack({ number, status }: Entrant): StatusSet[] {
  if (status === "active") return [];
  return [{ type: "status-set", entrant: number, status: "active", forfeits: null, forfeitStands: true }];
}

/** Leaving forfeits the match that is being played. Only the host's undoing of a removal takes that back. */
export function setStatus(snapshot: Snapshot, entrant: Entrant, status: EntrantStatus): StatusSet[] {
  if (status === entrant.status) return [];
  const { state } = snapshot;
  const index = state.rounds.length - 1;
  const round = state.rounds[index];
  const match = state.ended ? undefined : matchOf(round, entrant.number);
  const event = { type: "status-set", entrant: entrant.number, status, forfeits: null } as const;
  if (!round || match === undefined) return status === "active" ? comeBack(entrant) : [event];
  if (status !== "active") return [resultsOf(snapshot, index)[match] ? event : { ...event, forfeits: match }];

  const leaver = round.rulings[match]?.leaver;
  const canGoOn =
    gamesAt(snapshot, index, match).length > 0 &&
    round.pairs[match]?.every((one) => one === entrant.number || entrantAt(state, one).status === "active");
  const undoesRemoval =
    entrant.status === "removed" && leaver?.entrant === entrant.number && leaver.status === "removed";
  return undoesRemoval && canGoOn ? [event] : comeBack(entrant);
}
