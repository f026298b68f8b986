import { type Bits, sizeOf } from "./bits.ts";
import type { Budget } from "./budget.ts";
import { afterRound, type Core, evenCore, knownTwins, leastGain, spanOf, type TabledCore, tabled } from "./core.ts";
import { balancedReply, offersIn, repliesTo, twinClasses } from "./moves.ts";
import { keyOf, MAX_CORE_SERVERS, tabulate } from "./ranks.ts";

/** What is known of how many more tasks get served. */
interface Bounds {
  least: number;
  most: number;
}

/** What searches for one α have proved, by the key of each core. */
export type Memory = Map<string | number, Bounds>;

/** Place values that pack how many groups there are of each size into one number. */
const GROUP_PLACES = [0, 0, 1];
for (let size = 2; size < MAX_CORE_SERVERS; size++) {
  GROUP_PLACES.push((GROUP_PLACES[size] as number) * (1 + Math.floor(MAX_CORE_SERVERS / size)));
}

/** What each kind of work costs, in proportion to its measured time. A step is one entry of a table of ranks. */
const STEPS = { core: 60, move: 8, table: 400, search: 600 };

/** Works out how many more tasks best play serves, for one α. */
export class Search {
  constructor(
    private readonly alpha: number,
    private readonly budget: Budget,
    private readonly memory: Memory,
  ) {}

  /** With Builder to move. */
  gain(core: Core): number {
    let gain = 0;
    while (this.reaches(core, gain + 1)) gain++;
    return gain;
  }

  /** With Scheduler to move: a best reply, and how many tasks are served after this one. */
  bestReply(core: TabledCore, offer: Bits): { taken: Bits; gain: number } {
    let best = balancedReply(core, offer, this.alpha);
    let gain = this.gain(afterRound(core, 0, best));
    for (const taken of this.paidFor(repliesTo(core, twinClasses(core), offer, this.alpha))) {
      for (const next = afterRound(core, 0, taken); this.reaches(next, gain + 1); gain++) best = taken;
    }
    return { taken: best, gain };
  }

  /** An offer that keeps Scheduler from serving `need` more, if there is one. */
  refutation(core: TabledCore, need: number): Bits | undefined {
    this.budget.spend(STEPS.search);
    const classes = twinClasses(core);
    // A reply that was enough is enough for any offer that holds it and spans no more.
    const enough: { taken: Bits; span: Bits }[] = [];
    const failed = new Set<number>();
    const isEnough = (span: Bits, taken: Bits): boolean => {
      const key = span * (1 << MAX_CORE_SERVERS) + taken;
      if (failed.has(key)) return false;
      const reached = this.reaches(afterRound(core, span, taken), need - 1);
      if (reached) enough.push({ taken, span });
      else failed.add(key);
      return reached;
    };
    return this.paidFor(offersIn(core, classes)).find((offer) => {
      this.budget.spend(enough.length >> 2);
      if (enough.some(({ taken, span }) => (taken & ~offer) === 0 && (offer & ~span) === 0)) return false;
      const span = spanOf(core, offer);
      if (isEnough(span, balancedReply(core, offer, this.alpha))) return false;
      return !this.paidFor(repliesTo(core, classes, offer, this.alpha)).some((taken) => isEnough(span, taken));
    });
  }

  /** Whether Scheduler can serve `need` more tasks, with Builder to move. */
  private reaches(core: Core, need: number): boolean {
    this.budget.spend(STEPS.core);
    const { servers, groups } = core;
    const rank = core.rank(servers);
    if (need > rank) return false;
    if (need <= leastGain(rank, groups.length)) return true;
    // Builder is best off if any servers would do for the tasks to come, and could always keep to one choice of them.
    if (this.evenReaches(sizeOf(servers), groups, rank, need)) return true;
    if (!this.evenReaches(rank, groupsInBasis(core), rank, need)) return false;
    this.budget.spend(STEPS.table);
    const table = tabulate(knownTwins(core), core.rank, this.budget);
    return this.decide(keyOf(table, groups), need, () => tabled(core, table));
  }

  /** The same for an *even* core, in which any `rank` of the servers would do. There are few, and they recur. */
  private evenReaches(servers: number, groups: readonly Bits[], rank: number, need: number): boolean {
    let shape = 0;
    for (const group of groups) shape += GROUP_PLACES[sizeOf(group)] as number;
    return this.decide((shape * 32 + servers) * 32 + rank, need, () => evenCore(servers, groups.map(sizeOf), rank));
  }

  private decide(key: string | number, need: number, core: () => TabledCore): boolean {
    const bounds = this.memory.get(key) ?? { least: 0, most: MAX_CORE_SERVERS };
    if (need > bounds.least && need <= bounds.most) {
      if (this.refutation(core(), need) === undefined) bounds.least = need;
      else bounds.most = need - 1;
      this.memory.set(key, bounds);
    }
    return need <= bounds.least;
  }

  private paidFor(moves: Bits[]): Bits[] {
    this.budget.spend(STEPS.move * moves.length);
    return moves;
  }
}

/** The groups that stay whole if Builder keeps to one set of servers, chosen to hold the smallest groups. */
function groupsInBasis(core: Core): Bits[] {
  let basis = 0;
  return core.groups
    .toSorted((a, b) => sizeOf(a) - sizeOf(b))
    .filter((group) => {
      const fits = core.rank(basis | group) === sizeOf(basis | group);
      if (fits) basis |= group;
      return fits;
    });
}
