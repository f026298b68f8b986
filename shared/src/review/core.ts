import { type Bits, lowest, members, sizeOf, union } from "./bits.ts";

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
}

/** A table of ranks has an entry for each set of servers, and the keys of the search have room for this many. */
export const MAX_CORE_SERVERS = 20;

/** A core whose servers are the lowest bits, a group's side by side, with every rank worked out. */
export interface TabledCore extends Core {
  readonly ranks: Uint8Array;
}

export function looseIn({ servers, groups }: Core): Bits {
  return servers & ~union(groups);
}

/** The core once a task is offered `offer` and takes `taken`. An `offer` of 0 is one that the ranks already count. */
export function afterRound({ servers, groups, ranks }: TabledCore, offer: Bits, taken: Bits): Core {
  let dead = 0;
  const held: Bits[] = [];
  for (let index = 0; index <= groups.length; index++) {
    const group = index < groups.length ? (groups[index] as Bits) & ~taken : taken;
    if (group === lowest(group)) dead |= group;
    else held.push(group);
  }
  // The new task needs one of its offer: that costs a set its rank only if it spans the offer.
  const spent = offer === 0 ? 0 : 1;
  const base = Math.min(ranks[dead] as number, (ranks[dead | offer] as number) - spent);
  const rank = (set: Bits): number =>
    Math.min(ranks[set | dead] as number, (ranks[set | dead | offer] as number) - spent) - base;

  let needed = 0;
  for (let rest = servers & ~dead; rest !== 0; rest &= rest - 1) {
    if (rank(lowest(rest)) > 0) needed |= lowest(rest);
  }
  // A task that holds a server which Builder will never offer is safe, so its other servers are loose.
  return {
    servers: needed,
    groups: held.filter((group) => (group & ~needed) === 0),
    rank,
  };
}

export function tabulate(core: Core): TabledCore {
  const sorted = core.groups.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const origins = [...sorted.flatMap(members), ...members(looseIn(core))];
  const ranks = new Uint8Array(1 << origins.length);
  const lows = unionsOf(origins.slice(0, origins.length >> 1));
  const { rank } = core;
  let set = 0;
  for (const high of unionsOf(origins.slice(origins.length >> 1))) {
    for (let low = 0; low < lows.length; low++) ranks[set++] = rank(high | (lows[low] as Bits));
  }
  return tabled(ranks, sorted.map(sizeOf));
}

/** The union of each choice of `sets`, indexed by the choice as bits. */
function unionsOf(sets: readonly Bits[]): Bits[] {
  const unions = [0];
  for (const set of sets) {
    for (let index = 0, before = unions.length; index < before; index++) unions.push((unions[index] as Bits) | set);
  }
  return unions;
}

export function tabled(ranks: Uint8Array, groupSizes: readonly number[]): TabledCore {
  return { servers: ranks.length - 1, groups: sideBySide(groupSizes), ranks, rank: (set) => ranks[set] as number };
}

function sideBySide(sizes: readonly number[]): Bits[] {
  let next = 0;
  return sizes.map((size) => {
    next += size;
    return ((1 << size) - 1) << (next - size);
  });
}

/** The same for two tabled cores only if they are the same. Sets of full rank and no slack fix every other rank. */
export function keyOf({ servers, groups, ranks }: TabledCore): string {
  const full = ranks[servers];
  const words = new Uint16Array((servers >> 4) + 1);
  for (let set = 0, word = 0; set <= servers; set++) {
    word = (word << 1) | Number(ranks[set] === full);
    words[set >> 4] = word;
  }
  let key = String.fromCharCode(sizeOf(servers), ...groups.map(sizeOf), 0);
  // In parts, as a call takes only so many arguments.
  for (let from = 0; from < words.length; from += 4096) {
    key += Reflect.apply(String.fromCharCode, null, words.subarray(from, from + 4096));
  }
  return key;
}

/** The set with every server that would add no rank to it. */
export function spanOf({ servers, ranks }: TabledCore, set: Bits): Bits {
  let span = set;
  for (let rest = servers & ~set; rest !== 0; rest &= rest - 1) {
    if (ranks[set | lowest(rest)] === ranks[set]) span |= lowest(rest);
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
