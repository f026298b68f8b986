import { matchOutcome } from "../game/match.ts";
import type { Outcome } from "../game/outcome.ts";
import { sum } from "../lists.ts";
import type { EntrantNumber, Pair, Pairing } from "./rounds.ts";

export const DECISIONS = ["first", "second", "draw", "neither"] as const;
/** The host's word on a match: which of its two players wins it, if either does. */
export type Decision = (typeof DECISIONS)[number];

/** A game that has ended. Without a result it was called off. */
export interface EndedGame {
  readonly score: number;
  readonly result: Outcome | null;
}

type Both<T> = readonly [T, T];

export interface MatchResult {
  readonly points: Both<number>;
  /** What each adds to their total as Scheduler. */
  readonly credit: Both<number>;
}

const POINTS: Readonly<Record<Decision, Both<number>>> = {
  first: [1, 0],
  second: [0, 1],
  draw: [0.5, 0.5],
  neither: [0, 0],
};

/** A game's score, if it was played to its end. */
export function playedScore(game: EndedGame | null | undefined): number | null {
  return game?.result?.reason === "played" ? game.score : null;
}

/** From a match's ended games, in order; null while it goes on. */
export function matchResult(games: readonly EndedGame[], decision: Decision | null, par: number): MatchResult | null {
  const legs = games.flatMap(({ score, result }) => (result ? [{ score, result }] : []));
  const outcome = matchOutcome(legs);
  const onTheBoard = outcome ? (outcome.winner === null ? "draw" : DECISIONS[outcome.winner]) : null;
  const verdict = decision ?? (legs.length < games.length ? "neither" : onTheBoard);
  if (verdict === null) return null;
  const points = POINTS[verdict];
  const unplayed = decision !== null || outcome?.forfeit;
  const credit = (side: 0 | 1): number =>
    Math.max(playedScore(games[side]) ?? 0, unplayed && points[side] > 0 ? par : 0);
  return { points, credit: [credit(0), credit(1)] };
}

export interface ScoredRound extends Pairing {
  readonly par: number;
  /** For each pair. */
  readonly results: readonly (MatchResult | null)[];
}

export interface Standing {
  readonly entrant: EntrantNumber;
  /** From 1; those who are level on everything share it. */
  readonly rank: number;
  readonly points: number;
  /** The format's tie-breaks, in the order in which they apply. */
  readonly tieBreaks: { readonly schedulerScore: number; readonly buchholz: number } | { readonly shortfall: number };
}

/** By points, then total score as Scheduler, then the opponents' points (Buchholz). */
export function matchStandings(entrants: readonly EntrantNumber[], rounds: readonly ScoredRound[]): Standing[] {
  const tallies = new Map(
    entrants.map((entrant) => [entrant, { points: 0, credit: 0, opponents: [] as EntrantNumber[] }]),
  );
  const add = (entrant: EntrantNumber, points: number, credit: number, ...opponents: EntrantNumber[]): void => {
    const tally = tallies.get(entrant);
    if (!tally) return;
    tally.points += points;
    tally.credit += credit;
    tally.opponents.push(...opponents);
  };
  for (const { pairs, bye, results, par } of rounds) {
    if (bye !== null) add(bye, 1, par);
    results.forEach((result, match) => {
      const [first, second] = pairs[match] as Pair;
      if (!result) return;
      add(first, result.points[0], result.credit[0], second);
      add(second, result.points[1], result.credit[1], first);
    });
  }
  const rows = [...tallies].map(([entrant, { points, credit, opponents }]) => ({
    entrant,
    points,
    tieBreaks: {
      schedulerScore: credit,
      buchholz: sum(opponents.map((opponent) => tallies.get(opponent)?.points ?? 0)),
    },
  }));
  return ranked(
    rows,
    (a, b) =>
      b.points - a.points ||
      b.tieBreaks.schedulerScore - a.tieBreaks.schedulerScore ||
      b.tieBreaks.buchholz - a.tieBreaks.buchholz,
  );
}

type Unranked = Omit<Standing, "rank">;

export function ranked<Row extends Unranked>(rows: readonly Row[], compare: (a: Row, b: Row) => number): Standing[] {
  const sorted = rows.toSorted(compare);
  let rank = 0;
  return sorted.map((row, index) => {
    if (index === 0 || compare(sorted[index - 1] as Row, row) !== 0) rank = index + 1;
    return { entrant: row.entrant, points: row.points, tieBreaks: row.tieBreaks, rank };
  });
}
