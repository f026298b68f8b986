import { memoized } from "@bvs/shared/memoized";
import type { TournamentMatch } from "@bvs/shared/protocol/tournament";
import { par } from "@bvs/shared/theory/par";
import { type Pair, pairKey } from "@bvs/shared/tournament/rounds";
import {
  type Decision,
  type EndedGame,
  type MatchResult,
  matchResult,
  playedScore,
} from "@bvs/shared/tournament/standings";
import { storedPuzzle } from "../deals/bank.ts";
import { entrantAt } from "./entrant.ts";
import type { RoundState } from "./round.ts";
import { gamesAt, type RoundGames, type Snapshot, type TournamentGame } from "./snapshot.ts";
import type { TournamentState } from "./state.ts";

type Results = readonly (MatchResult | null)[];

const knownResults = new WeakMap<RoundState, { readonly games: RoundGames | undefined; readonly results: Results }>();
const knownFirstMeetings = new WeakMap<readonly Pair[], ReadonlyMap<number, Pair>>();

/** What a match without games, or a bye, counts as. Where each match has its own deal there is neither. */
export function roundPar({ setup, rounds }: TournamentState, round: number): number {
  const deal = rounds[round]?.deal;
  return deal ? storedPuzzle(deal).goal : setup.rules ? par(setup.rules) : 0;
}

function endedIn(games: readonly TournamentGame[]): EndedGame[] {
  return games.flatMap((game) => game.ended ?? []);
}

const onTheBoard = memoized((games: readonly TournamentGame[]) =>
  matchResult(endedIn(games), null, games[0]?.par ?? 0),
);

/** What a match comes to under a decision, or with null on the board alone. */
export function resultOf(
  snapshot: Snapshot,
  round: number,
  match: number,
  decision: Decision | null,
): MatchResult | null {
  const { state } = snapshot;
  const games = gamesAt(snapshot, round, match);
  if (decision) return matchResult(endedIn(games), decision, games[0]?.par ?? roundPar(state, round));
  return state.rounds[round]?.cutOff?.has(match) ? null : onTheBoard(games);
}

/** For each pair of a round; null while the match goes on, and if it was cut off. */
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

/** The pair in which each two first met. */
function firstMeetings(rounds: readonly RoundState[]): ReadonlyMap<number, Pair> {
  const latest = (rounds.at(-1) as RoundState).pairs;
  const known = knownFirstMeetings.get(latest);
  if (known) return known;
  const first = new Map<number, Pair>();
  for (const pair of rounds.flatMap(({ pairs }) => pairs).reverse()) first.set(pairKey(...pair), pair);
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
    rematch: firstMeetings(state.rounds).get(pairKey(first, second)) !== round.pairs[match],
  };
}

export function matchViews(snapshot: Snapshot, index: number): TournamentMatch[] {
  return snapshot.state.rounds[index]?.pairs.map((_, match) => matchView(snapshot, index, match)) ?? [];
}
