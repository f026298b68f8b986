import { holdings, lastOffer, type Position, turn } from "../game/position.ts";
import { nothingReserved, type Reserve, reserved } from "../game/reserve.ts";
import type { Server } from "../game/rules.ts";
import { range } from "../lists.ts";
import { type Bits, members, sizeOf, union } from "./bits.ts";
import { type TabledCore, tabulate } from "./core.ts";

/** A position cut down to its core. */
export interface Reduced {
  readonly core: TabledCore;
  /** With Scheduler to move: what is on offer. */
  readonly offer: Bits;
  /** The servers that are some task's last. */
  readonly dead: readonly Server[];
  serversOf(set: Bits): Server[];
}

/** Null if more than `limit` servers still matter. */
export function reduce(position: Position, limit: number): Reduced | null {
  const { holders } = position;
  const held = holdings(position);
  const reserveAlso = (reserve: Reserve, server: Server): Reserve => reserved(position, reserve, server);

  const dead = held.filter(({ length }) => length === 1).flat();
  const base = dead.reduce(reserveAlso, nothingReserved(position));
  const offered = turn(position) === "scheduler" ? lastOffer(position) : [];
  const living = range(1, holders.length).filter((server) => !dead.includes(server));
  const servers = living.filter((server) => offered.includes(server) || reserveAlso(base, server) !== base);
  if (servers.length > limit) return null;

  const ranks = new Uint8Array(1 << servers.length);
  (function fill(set: Bits, reserve: Reserve, from: number): void {
    ranks[set] = reserve.count - base.count;
    for (let index = from; index < servers.length; index++) {
      fill(set | (1 << index), reserveAlso(reserve, servers[index] as Server), index + 1);
    }
  })(0, base, 0);

  const groups = held
    .filter((group) => group.length > 1 && group.every((server) => servers.includes(server)))
    .map((group) => union(group.map((server) => 1 << servers.indexOf(server))));
  const core = tabulate({ servers: ranks.length - 1, groups, rank: (set) => ranks[set] as number });
  const inOrder = core.origins.map((origin) => servers[sizeOf(origin - 1)] as Server);
  return {
    core,
    dead,
    offer: union(inOrder.map((server, index) => (offered.includes(server) ? 1 << index : 0))),
    serversOf: (set) => members(set).map((bit) => inOrder[sizeOf(bit - 1)] as Server),
  };
}
