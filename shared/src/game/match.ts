import type { Outcome } from "./outcome.ts";

/** A finished game of a match. */
export interface Leg {
  readonly score: number;
  readonly result: Outcome;
}

export interface MatchOutcome {
  /** 0 for whoever scheduled the first game, 1 for whoever schedules the second, null for a draw. */
  readonly winner: 0 | 1 | null;
  /** Whether a resignation or a timeout decided it. */
  readonly forfeit: boolean;
}

/** The outcome of a match from its finished games; null while one is still to be played. */
export function matchOutcome(legs: readonly Leg[]): MatchOutcome | null {
  for (const [index, { result }] of legs.entries()) {
    if (result.reason === "played") continue;
    const firstSchedulerWon = (result.winner === "scheduler") === (index === 0);
    return { winner: firstSchedulerWon ? 0 : 1, forfeit: true };
  }
  const [first, second] = legs;
  if (!first || !second) return null;
  if (first.score === second.score) return { winner: null, forfeit: false };
  return { winner: first.score > second.score ? 0 : 1, forfeit: false };
}
