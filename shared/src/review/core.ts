import { range } from "../lists.ts";
import { type Bits, lowest, sizeOf, union } from "./bits.ts";
import { type IndexedTable, indexed, type RankTable, rankIn } from "./ranks.ts";

/**
 * All that still matters of a position; docs/theory.md says why. A server that is some task's last is *dead*, and
 * Builder has won the rest of the game once every task to come could be matched to a dead one.
 */
export interface Core {
  /** The servers that are not dead, and that Builder could still need. */
  readonly servers: Bits;
  /** What each task holds, where that is two or more servers, all in `servers`. The other servers are loose. */
  readonly groups: readonly Bits[];
  /** How many of the tasks to come could be matched into a set, beyond those that dead servers could take. */
  readonly rank: (set: Bits) => number;
  /** The table of the core one round before, and that round's offer. Twins there are twins here unless it parted them. */
  readonly table: IndexedTable;
  readonly offer: Bits;
}

/** A core with a table of its own ranks. */
export type TabledCore = Pick<Core, "servers" | "groups" | "table">;

export function looseIn({ servers, groups }: TabledCore): Bits {
  return servers & ~union(groups);
}

/** The core once a task is offered `offer` and takes `taken`. An `offer` of 0 is one that the ranks already count. */
export function afterRound({ servers, groups, table }: TabledCore, offer: Bits, taken: Bits): Core {
  let dead = 0;
  const held: Bits[] = [];
  for (let index = 0; index <= groups.length; index++) {
    const group = index < groups.length ? (groups[index] as Bits) & ~taken : taken;
    if (group === lowest(group)) dead |= group;
    else held.push(group);
  }
  // The new task needs one of its offer: that costs a set its rank only if it spans the offer.
  const spent = offer === 0 ? 0 : 1;
  const base = Math.min(rankIn(table, dead), rankIn(table, dead | offer) - spent);
  const rank = (set: Bits): number =>
    Math.min(rankIn(table, set | dead), rankIn(table, set | dead | offer) - spent) - base;

  let needed = 0;
  for (let rest = servers & ~dead; rest !== 0; rest &= rest - 1) {
    if (rank(lowest(rest)) > 0) needed |= lowest(rest);
  }
  // A task that holds a server which Builder will never offer is safe, so its other servers are loose.
  return {
    servers: needed,
    groups: held.filter((group) => (group & ~needed) === 0),
    rank,
    table,
    offer,
  };
}

export function tabled({ servers, groups }: Pick<Core, "servers" | "groups">, table: RankTable): TabledCore {
  return { servers, groups, table: indexed(table, servers) };
}

/** A core in which any `rank` of the servers would do. */
export function evenCore(size: number, groupSizes: readonly number[], rank: number): TabledCore {
  const servers = (1 << size) - 1;
  let next = 0;
  const groups = groupSizes.map((group) => {
    next += group;
    return ((1 << group) - 1) << (next - group);
  });
  const ranks = Uint8Array.from(range(0, size), (count) => Math.min(count, rank));
  return tabled({ servers, groups }, { twins: [servers], ranks });
}

/** Classes that are twins for certain, in an order that depends little on how the servers are numbered. */
export function knownTwins({ servers, groups, table, offer }: Core): Bits[] {
  const parted: Bits[] = [];
  for (const twins of table.twins) parted.push(twins & servers & offer, twins & servers & ~offer);
  const bySize = groups.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return parted
    .filter((twins) => twins !== 0)
    .map((twins) => ({ twins, order: 32 * sizeOf(twins) + bySize.findIndex((group) => group & twins) }))
    .sort((a, b) => a.order - b.order)
    .map(({ twins }) => twins);
}

/** The set with every server that would add no rank to it. */
export function spanOf({ servers, table }: TabledCore, set: Bits): Bits {
  const rank = rankIn(table, set);
  let span = set;
  for (let rest = servers & ~set; rest !== 0; rest &= rest - 1) {
    if (rankIn(table, set | lowest(rest)) === rank) span |= lowest(rest);
  }
  return span;
}

/**
 * The fewest tasks that Scheduler serves by taking one server a round. A round costs a rank for its task and one for
 * its server, and a third if it leaves a group with one server, which happens to each group once.
 */
export function leastGain(rank: number, groups: number): number {
  return Math.max(Math.ceil(rank / 3), Math.ceil((rank - groups) / 2));
}
