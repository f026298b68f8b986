import type { EntrantStatus } from "@bvs/shared/protocol/tournament";
import type { Pair } from "@bvs/shared/tournament/rounds";
import { type Entrant, entrantAt } from "../entrant.ts";
import type { StatusSet, TournamentEvent } from "../events.ts";
import { missedGame } from "../left-out.ts";
import { resultsOf } from "../matches.ts";
import { isSuperseded, matchOf } from "../round.ts";
import { gamesAt, type Snapshot } from "../snapshot.ts";

/** Lets someone who never moved be paired again. */
export function endLeavingOut(snapshot: Snapshot, entrant: Entrant): TournamentEvent[] {
  const game = missedGame(snapshot, entrant);
  return game ? [{ type: "returned", entrant: entrant.number, game }] : [];
}

/** A return that counts from the next pairing: what leaving gave away stays given. */
export function comeBack(snapshot: Snapshot, entrant: Entrant): TournamentEvent[] {
  const { number, status } = entrant;
  const active: StatusSet = {
    type: "status-set",
    entrant: number,
    status: "active",
    forfeits: null,
    forfeitStands: true,
  };
  return [...(status === "active" ? [] : [active]), ...endLeavingOut(snapshot, entrant)];
}

/** Leaving forfeits the match that is being played. */
export function leave(snapshot: Snapshot, entrant: Entrant, status: "withdrawn" | "removed"): StatusSet[] {
  if (status === entrant.status) return [];
  const { rounds, ended } = snapshot.state;
  const match = ended || rounds.at(-1)?.cutOff ? undefined : matchOf(rounds.at(-1), entrant.number);
  const forfeits = match === undefined || resultsOf(snapshot, rounds.length - 1)[match] ? null : match;
  return [{ type: "status-set", entrant: entrant.number, status, forfeits }];
}

/** The host's word. Only their undoing of a removal takes a forfeit back. */
export function setStatus(snapshot: Snapshot, entrant: Entrant, status: EntrantStatus): TournamentEvent[] {
  if (status !== "active") return leave(snapshot, entrant, status);
  return undoesForfeit(snapshot, entrant)
    ? [{ type: "status-set", entrant: entrant.number, status, forfeits: null }]
    : comeBack(snapshot, entrant);
}

function undoesForfeit(snapshot: Snapshot, { number, status }: Entrant): boolean {
  const { state } = snapshot;
  const round = state.rounds.at(-1);
  const match = matchOf(round, number);
  if (!round || match === undefined || status !== "removed" || state.ended || round.cutOff) return false;
  const leaver = round.rulings[match]?.leaver;
  const canGoOn =
    gamesAt(snapshot, state.rounds.length - 1, match).length > 0 &&
    !isSuperseded(round, match) &&
    (round.pairs[match] as Pair).every((one) => one === number || entrantAt(state, one).status === "active");
  return canGoOn && leaver?.entrant === number && leaver.status === "removed";
}
