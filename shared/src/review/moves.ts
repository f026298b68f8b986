import { range } from "../lists.ts";
import { type Bits, lowest, sizeOf } from "./bits.ts";
import { looseIn, type TabledCore } from "./core.ts";
import { rankIn } from "./ranks.ts";

/** The servers in classes whose members can trade places without changing the core: twins with the same holder. */
export function twinClasses(core: TabledCore): Bits[] {
  const classes: Bits[] = [];
  for (const part of [...core.groups, looseIn(core)]) {
    for (const twins of core.table.twins) if ((twins & part) !== 0) classes.push(twins & part);
  }
  return classes;
}

/** The non-empty subsets of `within` that `fits` and all their subsets do, with only the lowest of any twins. */
function distinctSubsets(classes: readonly Bits[], within: Bits, fits: (set: Bits) => boolean): Bits[] {
  const sets = [0];
  for (const twins of classes) {
    for (let index = 0, before = sets.length; index < before; index++) {
      let set = sets[index] as Bits;
      for (let rest = twins & within; rest !== 0 && fits(set | lowest(rest)); rest &= rest - 1) {
        set |= lowest(rest);
        sets.push(set);
      }
    }
  }
  return sets.slice(1);
}

/** Every offer worth making, widest first. A server that adds no rank to an offer only helps Scheduler. */
export function offersIn({ servers, table }: TabledCore, classes: readonly Bits[]): Bits[] {
  const offers = distinctSubsets(classes, servers, (set) => rankIn(table, set) === sizeOf(set));
  const bySize = range(0, rankIn(table, servers)).map((): Bits[] => []);
  for (const offer of offers) bySize[sizeOf(offer)]?.push(offer);
  return ([] as Bits[]).concat(...bySize.reverse());
}

/** Every reply worth making: it starves nobody, and leaves no loose server that it has room for. */
export function repliesTo(core: TabledCore, classes: readonly Bits[], offer: Bits, alpha: number): Bits[] {
  const loose = looseIn(core) & offer;
  const fits = (set: Bits): boolean => sizeOf(set) <= alpha && core.groups.every((group) => (group & ~set) !== 0);
  return distinctSubsets(classes, offer, fits).filter((set) => (loose & ~set) === 0 || sizeOf(set) === alpha);
}

/** What `balanced` would do. It is nearly always good enough, so it is tried before the others are listed. */
export function balancedReply(core: TabledCore, offer: Bits, alpha: number): Bits {
  let taken = 0;
  let count = 0;
  for (let rest = looseIn(core) & offer; rest !== 0 && count < alpha; rest &= rest - 1, count++) taken |= lowest(rest);
  for (; ; count++) {
    let richest = 0;
    for (const group of core.groups) {
      const left = group & ~taken;
      if ((left & offer) !== 0 && sizeOf(left) > sizeOf(richest)) richest = left;
    }
    if (sizeOf(richest) < count + 2) return taken;
    taken |= lowest(richest & offer);
  }
}
