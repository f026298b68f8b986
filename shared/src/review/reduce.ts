import { holdings, lastOffer, type Position, turn } from "../game/position.ts";
import { nothingReserved, type Reserve, reserved } from "../game/reserve.ts";
import type { Server } from "../game/rules.ts";
import { range } from "../lists.ts";
import { type Bits, members, sizeOf, union } from "./bits.ts";
import type { Budget } from "./budget.ts";
import { type TabledCore, tabled } from "./core.ts";

/** The servers that still matter in a position. Finding them is cheap on any board. */
export interface Reduced {
  /** The groups' side by side, smallest first, and then the loose ones. */
  readonly servers: readonly Server[];
  readonly groupSizes: readonly number[];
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
  const dead = held.filter(({ length }) => length === 1).flat();
  const base = dead.reduce((reserve, server) => reserved(position, reserve, server), nothingReserved(position));
  const offered = turn(position) === "scheduler" ? lastOffer(position) : [];
  const living = range(1, holders.length).filter((server) => !dead.includes(server));
  const needed = living.filter((server) => offered.includes(server) || reserved(position, base, server) !== base);
  const groups = held
    .filter((group) => group.length > 1 && group.every((server) => needed.includes(server)))
    .sort((a, b) => a.length - b.length);
  return {
    servers: [...new Set([...groups.flat(), ...needed])],
    groupSizes: groups.map(({ length }) => length),
    dead,
    base,
    rank: rules.size - matching.size - base.count,
  };
}

export function coreOf(position: Position, { servers, groupSizes, base, rank }: Reduced, budget: Budget): TabledCore {
  budget.spend(2 ** servers.length);
  const ranks = new Uint8Array(1 << servers.length);
  (function fill(set: Bits, reserve: Reserve, below: number): void {
    ranks[set] = reserve.count - base.count;
    // Freeing a server may move every task along.
    if (ranks[set] !== rank) budget.spend(below * (5 + (position.holders.length >> 1)));
    for (let index = 0; index < below; index++) {
      const larger = reserved(position, reserve, servers[index] as Server);
      // A server that adds nothing to a set adds nothing to a larger one, so those ranks are known already.
      if (larger === reserve) ranks.copyWithin(set | (1 << index), set, set | (1 << index));
      else fill(set | (1 << index), larger, index);
    }
  })(0, base, servers.length);
  return tabled(ranks, groupSizes);
}

export function bitsOf({ servers }: Reduced, chosen: readonly Server[]): Bits {
  return union(servers.map((server, index) => (chosen.includes(server) ? 1 << index : 0)));
}

export function serversOf({ servers }: Reduced, set: Bits): Server[] {
  return members(set).map((bit) => servers[sizeOf(bit - 1)] as Server);
}
