import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import rate from "glicko2-lite";

export interface Rating {
  readonly rating: number;
  readonly deviation: number;
  readonly volatility: number;
}

/** Glickman's values for an unrated player. */
export const NEW_RATING: Rating = { rating: 1500, deviation: 350, volatility: 0.06 };
/** A puzzle's rating is an estimate from its level and size. */
const PUZZLE_DEVIATION = 150;
/** A player is given one of this many, so that two of one rating do not get the same run of puzzles. */
const NEAREST = 12;

/** Glicko-2, with each attempt as a rating period of its own. */
export function ratingAfter({ rating, deviation, volatility }: Rating, puzzle: number, solved: boolean): Rating {
  const next = rate(rating, deviation, volatility, [[puzzle, PUZZLE_DEVIATION, Number(solved)]]);
  return { rating: next.rating, deviation: next.rd, volatility: next.vol };
}

/** The less that is known of a player, the easier the puzzle: a newcomer should begin with a success. */
export function nearestTo({ rating, deviation }: Rating, puzzles: readonly Puzzle[]): Puzzle[] {
  const distance = (puzzle: Puzzle): number => Math.abs(puzzle.rating - (rating - deviation / 2));
  return puzzles.toSorted((a, b) => distance(a) - distance(b)).slice(0, NEAREST);
}
