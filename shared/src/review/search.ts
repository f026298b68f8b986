import { type Bits, sizeOf } from "./bits.ts";
import type { Budget } from "./budget.ts";
import {
  afterRound,
  type Core,
  keyOf,
  leastGain,
  looseIn,
  MAX_CORE_SERVERS,
  spanOf,
  type TabledCore,
  tabled,
  tabulate,
} from "./core.ts";
import { balancedReply, offersIn, repliesTo, twinClasses } from "./moves.ts";

/** What is known of how many more tasks get served. */
interface Bounds {
  least: number;
  most: number;
}

/** What searches for one α have worked out. */
export class Memory {
  readonly gains = new Map<string | number, Bounds>();
  readonly evenRanks = new Map<number, Uint8Array>();
}

/** Place values that pack how many groups there are of each size into one number. */
const GROUP_PLACES = [0, 0, 1];
for (let size = 2; size < MAX_CORE_SERVERS; size++) {
  GROUP_PLACES.push((GROUP_PLACES[size] as number) * (1 + Math.floor(MAX_CORE_SERVERS / size)));
}

/** What each kind of work costs, in proportion to its measured time. A step is one entry of a table of ranks. */
const STEPS = { core: 60, move: 8, search: 300 };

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
  refutation(core: TabledCore, need: number, classes: readonly Bits[] = twinClasses(core)): Bits | undefined {
    this.budget.spend(STEPS.search);
    // A reply that was enough is enough for any offer that holds it and spans no more.
    const enough: { taken: Bits; span: Bits }[] = [];
    const failed = new Set<number>();
    const isEnough = (span: Bits, taken: Bits): boolean => {
      const key = span * 2 ** MAX_CORE_SERVERS + taken;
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
    this.budget.spend(2 ** sizeOf(servers));
    const table = tabulate(core);
    return this.decide(keyOf(table), need, () => this.refutation(table, need));
  }

  /** The same for an *even* core, in which any `rank` of the servers would do. There are few, and they recur. */
  private evenReaches(servers: number, groups: readonly Bits[], rank: number, need: number): boolean {
    let shape = 0;
    for (const group of groups) shape += GROUP_PLACES[sizeOf(group)] as number;
    return this.decide((shape * 32 + servers) * 32 + rank, need, () => {
      const core = tabled(this.evenRanks(servers, rank), groups.map(sizeOf));
      return this.refutation(core, need, [...core.groups, looseIn(core)]);
    });
  }

  private evenRanks(servers: number, rank: number): Uint8Array {
    let ranks = this.memory.evenRanks.get(servers * 32 + rank);
    if (!ranks) {
      this.budget.spend(2 ** servers);
      ranks = new Uint8Array(1 << servers);
      for (let set = 0; set < ranks.length; set++) ranks[set] = Math.min(sizeOf(set), rank);
      this.memory.evenRanks.set(servers * 32 + rank, ranks);
    }
    return ranks;
  }

  private decide(key: string | number, need: number, refute: () => Bits | undefined): boolean {
    const bounds = this.memory.gains.get(key) ?? { least: 0, most: MAX_CORE_SERVERS };
    if (need > bounds.least && need <= bounds.most) {
      if (refute() === undefined) bounds.least = need;
      else bounds.most = need - 1;
      this.memory.gains.set(key, bounds);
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
