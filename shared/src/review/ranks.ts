import { sum } from "../lists.ts";
import { type Bits, lowest, members, sizeOf } from "./bits.ts";
import type { Budget } from "./budget.ts";

/** Sets of servers are looked up in two halves of this many bits. */
const HALF = 10;
const LOW_HALF = (1 << HALF) - 1;
export const MAX_CORE_SERVERS = 2 * HALF;

/**
 * The rank of every set of some servers. *Twins* can trade places without changing any rank, so the table has one
 * entry for each choice of how many to take from each class of twins. The first class's count changes fastest.
 */
export interface RankTable {
  readonly twins: readonly Bits[];
  readonly ranks: Uint8Array;
}

/** A table, with what each half of a set adds to its place there. */
export interface IndexedTable extends RankTable {
  readonly lows: Int32Array;
  readonly highs: Int32Array;
}

export function rankIn({ ranks, lows, highs }: IndexedTable, set: Bits): number {
  return ranks[(lows[set & LOW_HALF] as number) + (highs[set >> HALF] as number)] as number;
}

/** How far apart the entries are that differ by one server of each class, and lastly how many entries there are. */
export function stridesOf(twins: readonly Bits[]): number[] {
  const strides = [1];
  for (const set of twins) strides.push((strides.at(-1) as number) * (sizeOf(set) + 1));
  return strides;
}

export function indexed({ twins, ranks }: RankTable, servers: Bits): IndexedTable {
  const strides = stridesOf(twins);
  const strideOf = members(servers).map((server) => strides[twins.findIndex((set) => set & server)] as number);
  const low = servers & LOW_HALF;
  return {
    twins,
    ranks,
    lows: placesOf(low, strideOf),
    highs: placesOf(servers >> HALF, strideOf.slice(sizeOf(low))),
  };
}

/** For each subset of `servers`, the sum of its members' strides. */
function placesOf(servers: Bits, strides: readonly number[]): Int32Array {
  const places = new Int32Array(servers + 1);
  for (let set = lowest(servers); set !== 0; set = (set - servers) & servers) {
    const first = lowest(set);
    places[set] = (places[set ^ first] as number) + (strides[sizeOf(servers & (first - 1))] as number);
  }
  return places;
}

/** Builds the table for classes that are known to be twins, and then joins those that turn out to be. */
export function tabulate(twins: readonly Bits[], rank: (set: Bits) => number, budget: Budget): RankTable {
  const table = fill(twins, rank, budget);
  const joined = joinedTwins(table, budget);
  return joined.length === twins.length ? table : fill(joined, rank, budget);
}

function fill(twins: readonly Bits[], rank: (set: Bits) => number, budget: Budget): RankTable {
  const entries = stridesOf(twins).at(-1) as number;
  budget.spend(entries);
  const ranks = new Uint8Array(entries);
  const lows = choicesFrom(twins.slice(0, (twins.length + 1) >> 1));
  let place = 0;
  for (const high of choicesFrom(twins.slice((twins.length + 1) >> 1))) {
    for (let low = 0; low < lows.length; low++) ranks[place++] = rank(high | (lows[low] as Bits));
  }
  return { twins, ranks };
}

/** One set for each choice of counts, in the table's order. */
function choicesFrom(twins: readonly Bits[]): Bits[] {
  const sets = [0];
  for (const set of twins) {
    const before = sets.length;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      for (let count = 0; count < before; count++) sets.push((sets[sets.length - before] as Bits) | lowest(rest));
    }
  }
  return sets;
}

function joinedTwins(table: RankTable, budget: Budget): Bits[] {
  const strides = stridesOf(table.twins);
  const joined: { first: number; set: Bits }[] = [];
  table.twins.forEach((set, index) => {
    const alike = joined.find(({ first }) => {
      const { agree, compared } = compareClasses(table.ranks, strides, first, index);
      budget.spend(compared >> 2);
      return agree;
    });
    if (alike) alike.set |= set;
    else joined.push({ first: index, set });
  });
  return joined.map(({ set }) => set);
}

/** Whether one more server from class `one` always does what one from the later class `other` does. */
function compareClasses(
  ranks: Uint8Array,
  strides: readonly number[],
  one: number,
  other: number,
): { agree: boolean; compared: number } {
  const [step, period] = [strides[one] as number, strides[one + 1] as number];
  const [otherStep, otherPeriod] = [strides[other] as number, strides[other + 1] as number];
  let compared = 0;
  for (let outer = 0; outer < ranks.length; outer += otherPeriod) {
    for (let inner = outer; inner < outer + otherPeriod - otherStep; inner += period) {
      for (let place = inner; place < inner + period - step; place++, compared++) {
        if (ranks[place + step] !== ranks[place + otherStep]) return { agree: false, compared };
      }
    }
  }
  return { agree: true, compared };
}

/** The same for two tables, with these groups, only if the cores are the same. The sets of full rank fix the rest. */
export function keyOf({ twins, ranks }: RankTable, groups: readonly Bits[]): string {
  const strides = stridesOf(twins);
  const places = groups.map((group) =>
    sum(twins.map((set, index) => sizeOf(set & group) * (strides[index] as number))),
  );
  const full = ranks[ranks.length - 1];
  const words = new Uint16Array((ranks.length + 15) >> 4);
  for (let place = 0, word = 0; place < ranks.length; place++) {
    word = (word << 1) | Number(ranks[place] === full);
    words[place >> 4] = word;
  }
  let key = `${twins.map(sizeOf)}/${places.sort()}/`;
  // In parts, as a call takes only so many arguments.
  for (let from = 0; from < words.length; from += 4096) {
    key += Reflect.apply(String.fromCharCode, null, words.subarray(from, from + 4096));
  }
  return key;
}
