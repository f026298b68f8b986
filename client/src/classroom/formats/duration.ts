import type { Rules } from "@bvs/shared/game/rules";
import { sum } from "@bvs/shared/lists";
import type { TimeControl } from "@bvs/shared/protocol/game";

// Guesses, not measurements: a round lasts as long as its slowest pair, who are new to the game.
const SECONDS_A_MOVE = 10;
const SECONDS_BETWEEN_GAMES = 25;

function thinkingSeconds({ size }: Rules, clock: TimeControl | null): number {
  return Math.min(
    size * SECONDS_A_MOVE,
    clock ? clock.initialSeconds + size * clock.incrementSeconds : Number.POSITIVE_INFINITY,
  );
}

/** For rounds of two games, in which two people think. */
export function matchMinutes(rules: Rules, clock: TimeControl | null, rounds: number): number {
  return Math.ceil((rounds * 2 * (2 * thinkingSeconds(rules, clock) + SECONDS_BETWEEN_GAMES)) / 60);
}

/** For one game on each board, against bots that answer at once. */
export function gauntletMinutes(boards: readonly Rules[], clock: TimeControl | null): number {
  return Math.ceil(sum(boards.map((rules) => thinkingSeconds(rules, clock) + SECONDS_BETWEEN_GAMES)) / 60);
}
