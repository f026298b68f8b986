import { holdings, lastOffer, lastServers, type Position, turn } from "../game/position.ts";
import { nothingReserved, type Reserve, reserved } from "../game/reserve.ts";
import type { Server } from "../game/rules.ts";
import { range, sum } from "../lists.ts";
import { type Bits, members, sizeOf, union } from "./bits.ts";
import type { Budget } from "./budget.ts";
import { type TabledCore, tabled } from "./core.ts";
import { indexed, rankIn, stridesOf, tabulate } from "./ranks.ts";

/** The servers that still matter in a position. Finding them is cheap on any board. */
export interface Reduced {
  readonly servers: readonly Server[];
  /** What each task holds, where that is two or more of them and nothing else. */
  readonly groups: readonly (readonly Server[])[];
  /** The servers that are some task's last. */
  readonly dead: readonly Server[];
  /** As many dead servers as hindsight can keep for the tasks to come. */
  readonly base: Reserve;
  /** How many of the tasks to come that leaves. */
  readonly rank: number;
}

export function reduce(position: Position): Reduced {
  const { rules, holders, matching } = position;
  const held = holdings(position);
  const dead = lastServers(position);
  const base = dead.reduce((reserve, server) => reserved(position, reserve, server), nothingReserved(position));
  const offered = turn(position) === "scheduler" ? lastOffer(position) : [];
  const living = range(1, holders.length).filter((server) => !dead.includes(server));
  const needed = living.filter((server) => offered.includes(server) || reserved(position, base, server) !== base);
  const groups = held.filter((group) => group.length > 1 && group.every((server) => needed.includes(server)));
  return {
    servers: needed,
    groups,
    dead,
    base,
    rank: rules.size - matching.size - base.count,
  };
}

export function coreOf(position: Position, reduced: Reduced, budget: Budget): TabledCore {
  const servers = (1 << reduced.servers.length) - 1;
  // Servers that have had the same offers are twins, and others may turn out to be.
  const offersOf = reduced.servers.map((server) =>
    position.offers.map((offer) => Number(offer.includes(server))).join(""),
  );
  const alike = [...new Set(offersOf)].map((offers) =>
    reduced.servers.filter((_, index) => offersOf[index] === offers),
  );
  const twins = alike.map((chosen) => bitsOf(reduced, chosen));
  const table = indexed({ twins, ranks: ranksByMatching(position, reduced, twins, budget) }, servers);
  const groups = reduced.groups.map((group) => bitsOf(reduced, group));
  return tabled(
    { servers, groups },
    tabulate(twins, (set) => rankIn(table, set), budget),
  );
}

function ranksByMatching(position: Position, reduced: Reduced, twins: readonly Bits[], budget: Budget): Uint8Array {
  const strides = stridesOf(twins);
  const classes = twins.map((set) => serversOf(reduced, set));
  // Freeing a server copies the matching, and may look through every offer.
  const stepsToFree = 5 + (position.holders.length >> 1) + (sum(position.offers.map(({ length }) => length)) >> 3);
  budget.spend(strides.at(-1) as number);
  const ranks = new Uint8Array(strides.at(-1) as number);

  (function fill(first: number, reserve: Reserve, below: number): void {
    const rank = reserve.count - reduced.base.count;
    if (rank === reduced.rank) {
      ranks.fill(rank, first, first + (strides[below] as number));
      return;
    }
    ranks[first] = rank;
    for (let index = 0; index < below; index++) {
      const stride = strides[index] as number;
      let [place, smaller] = [first, reserve];
      for (const server of classes[index] as Server[]) {
        budget.spend(stepsToFree);
        const larger = reserved(position, smaller, server);
        // A server that adds nothing to a set adds nothing to a larger one, so those ranks are known already.
        if (larger === smaller) ranks.copyWithin(place + stride, place, place + stride);
        else fill(place + stride, larger, index);
        place += stride;
        smaller = larger;
      }
    }
  })(0, reduced.base, twins.length);
  return ranks;
}

export function bitsOf({ servers }: Reduced, chosen: readonly Server[]): Bits {
  return union(servers.map((server, index) => (chosen.includes(server) ? 1 << index : 0)));
}

export function serversOf({ servers }: Reduced, set: Bits): Server[] {
  return members(set).map((bit) => servers[sizeOf(bit - 1)] as Server);
}
