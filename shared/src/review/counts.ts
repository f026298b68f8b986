import type { Attack } from "../bots/attack.ts";
import { evenedOut } from "../bots/balanced.ts";
import { sum } from "../lists.ts";

/** An even core: any `rank` of its servers would do for the tasks to come, so only numbers matter. */
export interface Counts {
  /** Loose or in a group. Dead ones are left out. */
  readonly servers: number;
  readonly loose: number;
  /** Largest first, and each of two or more. */
  readonly groups: readonly number[];
  /** The tasks to come, less the dead servers. Builder has won the rest once this is 0 or below. */
  readonly rank: number;
}

export function countsOf({ loose, groups, debt }: Attack): Counts {
  const sizes = groups.map(({ length }) => length).filter((size) => size > 1);
  const servers = loose.length + sum(sizes);
  return { servers, loose: loose.length, groups: sizes, rank: servers - debt };
}

/** Retires loose servers, or if there are none, one of the largest group, whose others are then loose. */
export function withRetired({ servers, loose, groups, rank }: Counts, count: number): Counts {
  if (loose > 0) return { servers: servers - count, loose: loose - count, groups, rank };
  return { servers: servers - count, loose: (groups[0] as number) - count, groups: groups.slice(1), rank };
}

/**
 * The most tasks that Scheduler serves if Builder retires nothing until it has won. Each round costs a rank, and so
 * does each server that dies, as some must once there are fewer than two for each task.
 */
export function mostGain({ servers, groups, rank }: Counts): number {
  return Math.max(0, Math.min(rank, Math.ceil((rank + servers - 2 * groups.length) / 3)));
}

/**
 * Whether `test` passes after every reply to an offer of all the servers: as many loose ones as α allows, and any
 * numbers from the groups that starve nobody. The reply of `balanced` comes first, as the likeliest to fail.
 */
export function everyReply(counts: Counts, alpha: number, test: (next: Counts) => boolean): boolean {
  const { groups } = counts;
  const fromLoose = Math.min(counts.loose, alpha);
  const { left, taken: balanced } = evenedOut(groups, fromLoose);
  if (!test(afterReply(counts, left, fromLoose, balanced))) return false;
  if (fromLoose === alpha) return true;

  // Replies that leave the same sizes are one, so only those that keep the groups in order are tried.
  function everyFrom(index: number, taken: number): boolean {
    const size = groups[index];
    if (size === undefined) return taken === 0 || test(afterReply(counts, left, fromLoose, taken));
    const most = Math.min(size, left[index - 1] ?? size);
    for (let kept = most; kept >= 1 && taken + size - kept <= alpha; kept--) {
      left[index] = kept;
      if (!everyFrom(index + 1, taken + size - kept)) return false;
    }
    return true;
  }
  return everyFrom(0, fromLoose);
}

/** `left` is what each group keeps, largest first. */
function afterReply(
  { servers, loose, rank }: Counts,
  left: readonly number[],
  fromLoose: number,
  taken: number,
): Counts {
  const groups: number[] = [];
  let unplaced = taken;
  for (const size of left) {
    if (unplaced > size) {
      groups.push(unplaced);
      unplaced = 0;
    }
    if (size > 1) groups.push(size);
  }
  if (unplaced > 1) groups.push(unplaced);
  const dead = left.length + 1 - groups.length;
  return { servers: servers - dead, loose: loose - fromLoose, groups, rank: rank - 1 - dead };
}
