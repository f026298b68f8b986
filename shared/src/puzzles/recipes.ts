import { idleOnOffer } from "../bots/greedy.ts";
import { play } from "../game/play.ts";
import { holdings, lastOffer, lastServers, type Position } from "../game/position.ts";
import { type ByRole, capacity, type Move, type Server, serverCount } from "../game/rules.ts";
import { ascending, range, subsets } from "../lists.ts";

/** A one-line rule that a player can learn by heart. It gives its move under every tie-break. */
export type Recipe = (position: Position) => Move[];

/** One server from the largest group that can spare it, or failing that none. */
function fromLargestGroup(position: Position): Move[] {
  const offered = (server: Server): boolean => lastOffer(position).includes(server);
  const donors = holdings(position).filter((held) => held.length > 1 && held.some(offered));
  const largest = Math.max(...donors.map(({ length }) => length));
  const servers = donors.filter(({ length }) => length === largest).flatMap((held) => held.filter(offered));
  return servers.length > 0 ? servers.map((server) => [server]) : [[]];
}

/** Each way to take as many idle servers as α allows. */
export function mostIdle(position: Position): Move[] {
  const idle = idleOnOffer(position);
  const most = Math.min(idle.length, capacity(position.rules.alpha));
  return subsets(idle).filter(({ length }) => length === most);
}

export function oneEach(position: Position): Move[] {
  const idle = idleOnOffer(position);
  return idle.length > 0 ? idle.map((server) => [server]) : fromLargestGroup(position);
}

export function hoarding(position: Position): Move[] {
  return idleOnOffer(position).length > 0 ? mostIdle(position) : fromLargestGroup(position);
}

/** The hoarding recipe with its first tie-break, on a board of any size. */
export function hoarder(position: Position): Move {
  const idle = idleOnOffer(position).slice(0, capacity(position.rules.alpha));
  return idle.length > 0 ? idle : (fromLargestGroup(position)[0] as Move);
}

/** Every server, until offering only those that are some task's last is legal; then those. */
export function allThenLast(position: Position): Move[] {
  const last = ascending(lastServers(position));
  return [play(position, last).ok ? last : range(1, serverCount(position.rules))];
}

export const RECIPES: ByRole<readonly Recipe[]> = { scheduler: [oneEach, hoarding], builder: [allThenLast] };
