import { type Rules, taskCount } from "../game/rules.ts";
import type { TimeControl } from "../protocol/game.ts";

export const SHORTEST_ROUND_SECONDS = 8;
export const SHORTEST_ARENA_SECONDS = 10;
export const DEFAULT_REST_SECONDS = 10;
/** No deal leaves more tasks to play. */
export const MOST_DEALT_TASKS = 7;

/** A match has two games, and a game two clocks. */
const CLOCKS_IN_A_MATCH = 4;
const USUAL_INCREMENT_SECONDS = 2;

/** All the time that a player has in a game: `graceSeconds` for their first move, and then the clock. */
export interface Timing {
  readonly clock: TimeControl | null;
  readonly graceSeconds: number;
}

function mostMoves(rules: Rules | null): number {
  return rules ? taskCount(rules) : MOST_DEALT_TASKS;
}

/** The longest that a match can last, on that board or with null from a deal. Without a clock it is infinite. */
export function longestMatchSeconds(rules: Rules | null, { clock, graceSeconds }: Timing): number {
  if (!clock) return Number.POSITIVE_INFINITY;
  return CLOCKS_IN_A_MATCH * (graceSeconds + clock.initialSeconds + mostMoves(rules) * clock.incrementSeconds);
}

/** The timing that was asked for, cut down until no match can last longer than `seconds`. */
export function timingWithin(seconds: number, rules: Rules | null, wanted: Timing): Timing {
  if (longestMatchSeconds(rules, wanted) <= seconds) return wanted;
  const share = Math.floor(seconds / CLOCKS_IN_A_MATCH);
  // A deal's first move is its hard one.
  const graceSeconds = Math.min(wanted.graceSeconds, Math.max(1, Math.floor(share / (rules ? 3 : 2))));
  if (longestMatchSeconds(rules, { ...wanted, graceSeconds }) <= seconds) return { ...wanted, graceSeconds };

  const [left, moves] = [share - graceSeconds, mostMoves(rules)];
  const { initialSeconds: mostInitial = left, incrementSeconds: mostIncrement = USUAL_INCREMENT_SECONDS } =
    wanted.clock ?? {};
  const incrementSeconds = Math.min(mostIncrement, Math.floor(left / 3 / moves));
  const initialSeconds = Math.min(mostInitial, left - moves * incrementSeconds);
  return { graceSeconds, clock: { initialSeconds, incrementSeconds } };
}

/** How long before an arena's end its last match can start. */
export function closingMs(durationSeconds: number): number {
  return Math.min(durationSeconds * 100, 60_000);
}
