import { memoized } from "@bvs/shared/memoized";
import type { GameId } from "@bvs/shared/protocol/game";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { Entrant } from "./entrant.ts";
import { gamesIn, NO_GAMES, type RoundGames, type Snapshot } from "./snapshot.ts";

const missedIn = memoized((round: RoundGames) =>
  gamesIn(round)
    .filter(({ neverMoved }) => neverMoved)
    .flatMap(({ id, entrants, neverMoved = [] }) => neverMoved.map((role) => [entrants[role], id] as const)),
);

const lastMissed = memoized(
  (games: Snapshot["games"]) => new Map(games.flatMap((round) => missedIn(round ?? NO_GAMES))),
);

/** The game for which an entrant is left out: they forfeited it by never moving, and have not said that they are back. */
export function missedGame({ games }: Snapshot, { number, returnedAfter }: Entrant): GameId | null {
  const missed = lastMissed(games).get(number) ?? null;
  return missed === returnedAfter ? null : missed;
}

export function isLeftOut(snapshot: Snapshot, entrant: Entrant): boolean {
  return missedGame(snapshot, entrant) !== null;
}

/** Those who are active, and not left out. */
export function pairableEntrants(snapshot: Snapshot): EntrantNumber[] {
  return snapshot.state.entrants
    .filter((entrant) => entrant.status === "active" && !isLeftOut(snapshot, entrant))
    .map(({ number }) => number);
}
