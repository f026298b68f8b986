import { type Bits, sizeOf } from "./bits.ts";
import { afterRound, type Core, keyOf, sideBySide, spanOf, type TabledCore, tabulate } from "./core.ts";
import { balancedReply, offersIn, repliesTo, twinClasses } from "./moves.ts";

/** What is known of how many more tasks get served. */
interface Bounds {
  least: number;
  most: number;
}

/** Place values that pack how many groups there are of each size into one number, for up to 20 servers. */
const GROUP_PLACES = [0, 0, 1];
for (let size = 2; size < 20; size++) GROUP_PLACES.push((GROUP_PLACES[size] as number) * (1 + Math.floor(20 / size)));

/** Works out how many more tasks best play serves, for one α. It remembers what it has proved. */
export class Search {
  private readonly known = new Map<string | number, Bounds>();

  constructor(private readonly alpha: number) {}

  /** With Builder to move. */
  gain(core: Core): number {
    let gain = 0;
    while (this.reaches(core, gain + 1)) gain++;
    return gain;
  }

  /** An offer that keeps Scheduler from serving `need` more, if there is one. */
  refutation(core: TabledCore, need: number): Bits | undefined {
    const classes = twinClasses(core);
    // A reply that was enough is enough for any offer that holds it and spans no more.
    const enough: { taken: Bits; span: Bits }[] = [];
    const failed = new Set<number>();
    const isEnough = (span: Bits, taken: Bits): boolean => {
      const key = span * 2 ** 20 + taken;
      if (failed.has(key)) return false;
      const reached = this.reaches(afterRound(core, span, taken), need - 1);
      if (reached) enough.push({ taken, span });
      else failed.add(key);
      return reached;
    };
    return offersIn(core, classes).find((offer) => {
      if (enough.some(({ taken, span }) => (taken & ~offer) === 0 && (offer & ~span) === 0)) return false;
      const span = spanOf(core, offer);
      if (isEnough(span, balancedReply(core, offer, this.alpha))) return false;
      return !repliesTo(core, classes, offer, this.alpha).some((taken) => isEnough(span, taken));
    });
  }

  /** Whether Scheduler can serve `need` more tasks, with Builder to move. */
  reaches(core: Core, need: number): boolean {
    const { servers, groups } = core;
    const rank = core.rank(servers);
    if (need > rank) return false;
    // A round costs at most three ranks: one for its task, and two for the servers that die in it.
    if (3 * (need - 1) < rank) return true;
    // Builder is best off if any servers would do for the tasks to come, and could always keep to one choice of them.
    if (this.evenReaches(sizeOf(servers), groups, rank, need)) return true;
    if (!this.evenReaches(rank, groupsInBasis(core), rank, need)) return false;
    const tabled = tabulate(core);
    return this.decide(keyOf(tabled), need, () => tabled);
  }

  /** The same for an *even* core, in which any `rank` of the servers would do. There are few, and they recur. */
  private evenReaches(servers: number, groups: readonly Bits[], rank: number, need: number): boolean {
    let shape = 0;
    for (const group of groups) shape += GROUP_PLACES[sizeOf(group)] as number;
    return this.decide((shape * 32 + servers) * 32 + rank, need, () =>
      tabulate({
        servers: (1 << servers) - 1,
        groups: sideBySide(groups.map(sizeOf)),
        rank: (set) => Math.min(sizeOf(set), rank),
      }),
    );
  }

  private decide(key: string | number, need: number, core: () => TabledCore): boolean {
    const bounds = this.known.get(key) ?? { least: 0, most: Number.MAX_SAFE_INTEGER };
    if (need > bounds.least && need <= bounds.most) {
      if (this.refutation(core(), need) === undefined) bounds.least = need;
      else bounds.most = need - 1;
      this.known.set(key, bounds);
    }
    return need <= bounds.least;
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
