import { sum } from "../lists.ts";
import type { Attack } from "./attack.ts";
import { evenedOut } from "./balanced.ts";

const MAX_REMEMBERED = 400_000;

/** An attack with only its counts, which is all that decides how it ends. */
export interface AttackCounts {
  readonly loose: number;
  /** Largest first. */
  readonly groups: readonly number[];
  readonly debt: number;
}

// Counts do not depend on the board's size, so what one game has worked out serves the next.
const remembered = new Map<string, number>();

export function attackCounts({ loose, groups, debt }: Attack): AttackCounts {
  if (remembered.size > MAX_REMEMBERED) remembered.clear();
  return { loose: loose.length, groups: groups.map(({ length }) => length), debt };
}

/** The fewest further tasks that end up safe. */
export function fewestSafe(counts: AttackCounts, alpha: number): number {
  const { loose, groups, debt } = counts;
  // Once no task is to come, or none can be served, every group is safe and no other task will be.
  if (debt === loose + sum(groups) || (loose === 0 && groups[0] === 1)) return groups.length;
  const key = String.fromCharCode(alpha, loose, debt, ...groups);
  let fewest = remembered.get(key);
  if (fewest === undefined) {
    fewest = Math.min(
      afterPresenting(counts, alpha),
      debt > 0 ? afterRetiring(counts, alpha) : Number.POSITIVE_INFINITY,
    );
    remembered.set(key, fewest);
  }
  return fewest;
}

export function afterRetiring(counts: AttackCounts, alpha: number): number {
  return (counts.loose > 0 ? 0 : 1) + fewestSafe(withOneRetired(counts), alpha);
}

export function withOneRetired({ loose, groups, debt }: AttackCounts): AttackCounts {
  if (loose > 0) return { loose: loose - 1, groups, debt: debt - 1 };
  return { loose: (groups[0] ?? 1) - 1, groups: groups.slice(1), debt: debt - 1 };
}

/** Assumes the reply of `balanced`, with loose servers counted as idle. */
export function afterPresenting(counts: AttackCounts, alpha: number): number {
  const fromLoose = Math.min(counts.loose, alpha);
  const { left: groups, taken } = evenedOut(counts.groups, fromLoose);
  if (taken > 0) groups.splice(groups.findLastIndex((group) => group >= taken) + 1, 0, taken);
  return fewestSafe({ loose: counts.loose - fromLoose, groups, debt: counts.debt + 1 }, alpha);
}
