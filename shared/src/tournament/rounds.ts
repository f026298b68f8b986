export const FORMATS = ["swiss", "round-robin", "gauntlet"] as const;
export type Format = (typeof FORMATS)[number];

/** Entrants are numbered from 0, in the order in which they joined. */
export type EntrantNumber = number;

/** The first of the two schedules first. */
export type Pair = readonly [EntrantNumber, EntrantNumber];

export interface Pairing {
  readonly pairs: readonly Pair[];
  readonly bye: EntrantNumber | null;
}

/** How many rounds suit a field. */
export function defaultRounds(format: Format, entrants: number): number {
  if (format === "gauntlet") return 1;
  return Math.max(1, format === "swiss" ? Math.ceil(Math.log2(entrants)) : entrants - 1 + (entrants % 2));
}

export function timesMet(earlier: readonly Pairing[]): (a: EntrantNumber, b: EntrantNumber) => number {
  const counts = new Map<number, number>();
  const key = (a: EntrantNumber, b: EntrantNumber): number => Math.min(a, b) * 2 ** 16 + Math.max(a, b);
  for (const [a, b] of earlier.flatMap(({ pairs }) => pairs)) counts.set(key(a, b), (counts.get(key(a, b)) ?? 0) + 1);
  return (a, b) => counts.get(key(a, b)) ?? 0;
}
