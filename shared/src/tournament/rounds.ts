import type { Random } from "../random.ts";

export const FORMATS = ["swiss", "round-robin", "gauntlet", "arena"] as const;
export type Format = (typeof FORMATS)[number];

/** Entrants are numbered from 0, in the order in which they joined. */
export type EntrantNumber = number;

/** The first of the two schedules first. */
export type Pair = readonly [EntrantNumber, EntrantNumber];

export interface Pairing {
  readonly pairs: readonly Pair[];
  readonly bye: EntrantNumber | null;
  /** Those who are in a pair though they have left. Their matches are lost, and have no games. */
  readonly absent?: readonly EntrantNumber[];
  /** Those for whom there was no opponent, and no point either. */
  readonly sittingOut?: readonly EntrantNumber[];
}

export function swissRounds(entrants: number): number {
  return Math.max(1, Math.ceil(Math.log2(entrants)));
}

export function roundRobinRounds(entrants: number): number {
  return Math.max(1, entrants - 1 + (entrants % 2));
}

/** The same for two entrants in either order. */
export function pairKey(a: EntrantNumber, b: EntrantNumber): number {
  return a < b ? a + (b * (b - 1)) / 2 : b + (a * (a - 1)) / 2;
}

export function timesMet(earlier: readonly Pairing[]): (a: EntrantNumber, b: EntrantNumber) => number {
  const counts = new Map<number, number>();
  for (const { pairs } of earlier)
    for (const [a, b] of pairs) counts.set(pairKey(a, b), (counts.get(pairKey(a, b)) ?? 0) + 1);
  return (a, b) => (a === b ? 0 : (counts.get(pairKey(a, b)) ?? 0));
}

/** In each pair, whoever has scheduled first less often does so now; a draw settles a tie. */
export function withFairStarts(pairs: readonly Pair[], earlier: readonly Pairing[], random: Random): Pair[] {
  const leads: number[] = [];
  for (const round of earlier) {
    for (const [first, second] of round.pairs) {
      leads[first] = (leads[first] ?? 0) + 1;
      leads[second] = (leads[second] ?? 0) - 1;
    }
  }
  return pairs.map(([a, b]) => {
    const lead = (leads[a] ?? 0) - (leads[b] ?? 0);
    return (lead === 0 ? random() < 0.5 : lead < 0) ? [a, b] : [b, a];
  });
}
