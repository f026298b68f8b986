import type { Rules } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import type { TournamentMatch } from "@bvs/shared/protocol/tournament";
import { par } from "@bvs/shared/theory/par";
import { type EntrantNumber, type Pair, pairKey } from "@bvs/shared/tournament/rounds";
import { type Decision, type MatchResult, matchResult, playedScore } from "@bvs/shared/tournament/standings";
import { storedPuzzle } from "../deals/bank.ts";
import { entrantAt } from "./entrant.ts";
import { gamesAt, type RoundGames, type Snapshot, type TournamentGame } from "./snapshot.ts";
import type { RoundState, TournamentState } from "./state.ts";

type Results = readonly (MatchResult | null)[];

const knownResults = new WeakMap<RoundState, { readonly games: RoundGames | undefined; readonly results: Results }>();
const knownFirstMeetings = new WeakMap<readonly Pair[], ReadonlyMap<number, number>>();

export function roundPar({ setup, rounds }: TournamentState, round: number): number {
  const deal = rounds[round]?.deal;
  return deal ? storedPuzzle(deal).goal : par(setup.rules as Rules);
}

/** What a match comes to under a decision, or with null on the board alone. */
export function resultOf(
  snapshot: Snapshot,
  round: number,
  match: number,
  decision: Decision | null,
): MatchResult | null {
  const ended = gamesAt(snapshot, round, match).flatMap((game) => game.ended ?? []);
  return matchResult(ended, decision, roundPar(snapshot.state, round));
}

/** For each pair of a round; null while the match goes on. */
export function resultsOf(snapshot: Snapshot, index: number): Results {
  const [round, games] = [snapshot.state.rounds[index] as RoundState, snapshot.games[index]];
  const known = knownResults.get(round);
  if (known && known.games === games) return known.results;
  const results = round.pairs.map((_, match) =>
    resultOf(snapshot, index, match, round.rulings[match]?.decision ?? null),
  );
  knownResults.set(round, { games, results });
  return results;
}

const matchesByEntrant = memoized(
  (pairs: readonly Pair[]) => new Map(pairs.flatMap((pair, match) => pair.map((entrant) => [entrant, match] as const))),
);

/** Which of a round's matches an entrant is in. */
export function matchOf(round: RoundState | undefined, entrant: EntrantNumber): number | undefined {
  return round && matchesByEntrant(round.pairs).get(entrant);
}

/** The round in which each two first met. */
function firstMeetings(rounds: readonly RoundState[]): ReadonlyMap<number, number> {
  const latest = (rounds.at(-1) as RoundState).pairs;
  const known = knownFirstMeetings.get(latest);
  if (known) return known;
  const first = new Map<number, number>();
  for (const [index, { pairs }] of [...rounds.entries()].reverse())
    for (const pair of pairs) first.set(pairKey(...pair), index);
  knownFirstMeetings.delete(rounds.at(-2)?.pairs ?? latest);
  knownFirstMeetings.set(latest, first);
  return first;
}

export function gamesView(games: readonly TournamentGame[]): Pick<TournamentMatch, "games" | "scores"> {
  return { games: games.map(({ id }) => id), scores: games.map(({ ended }) => playedScore(ended)) };
}

export function matchView(snapshot: Snapshot, index: number, match: number): TournamentMatch {
  const { state } = snapshot;
  const round = state.rounds[index] as RoundState;
  const [first, second] = round.pairs[match] as Pair;
  const ruling = round.rulings[match];
  return {
    players: [entrantAt(state, first).player, entrantAt(state, second).player],
    ...gamesView(gamesAt(snapshot, index, match)),
    points: resultsOf(snapshot, index)[match]?.points ?? null,
    decision: ruling?.decision ?? null,
    forfeit: Boolean(ruling?.leaver),
    rematch: firstMeetings(state.rounds).get(pairKey(first, second)) !== index,
  };
}

export function matchViews(snapshot: Snapshot, index: number): TournamentMatch[] {
  return snapshot.state.rounds[index]?.pairs.map((_, match) => matchView(snapshot, index, match)) ?? [];
}
