import type { Level } from "../puzzles/puzzle.ts";
import { type Random, shuffled } from "../random.ts";
import { cheapestPairs } from "./cheapest-pairs.ts";
import { type EntrantNumber, type Pair, timesMet, withFairStarts } from "./rounds.ts";

export interface Waiting {
  readonly entrant: EntrantNumber;
  readonly points: number;
  /** Whom they must not meet next. */
  readonly avoids: EntrantNumber | null;
  /** How often others have been paired while they waited. */
  readonly passedOver: number;
}

/** How many neighbours in the standings each is tried against. */
const NEIGHBOURS = 8;
/** As much as a point between two scores. */
const MEETING_AGAIN = 4;
/** Outweighs any sum of the other costs. */
const PASSING_OVER = 2 ** 36;

/** Pairs as many as can be. Those who were passed over come first, and then near scores meet. */
export function pairArena(waiting: readonly Waiting[], earlier: readonly Pair[], random: Random): Pair[] {
  const played = [{ pairs: earlier, bye: null }];
  const met = timesMet(played);
  const field = shuffled(waiting, random).sort((a, b) => b.points - a.points);
  const pairs = cheapestPairs(field, (from, to) => {
    if (to - from > NEIGHBOURS) return null;
    const [a, b] = [field[from], field[to]] as [Waiting, Waiting];
    if (a.avoids === b.entrant || b.avoids === a.entrant) return null;
    const gap = (2 * (a.points - b.points)) ** 2;
    return gap + MEETING_AGAIN * met(a.entrant, b.entrant) - PASSING_OVER * (a.passedOver + b.passedOver);
  });
  return withFairStarts(
    pairs.map(([a, b]) => [a.entrant, b.entrant]),
    played,
    random,
  );
}

/** The level of a rising deal, from the lower score of its pair. */
export function risingLevel(points: number): Level {
  return points < 2 ? 1 : points < 4 ? 2 : 3;
}
