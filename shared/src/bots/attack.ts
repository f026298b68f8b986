import { holderOf, holdings, lastOffer, openServers, type Position } from "../game/position.ts";
import type { Server } from "../game/rules.ts";
import { ascending } from "../lists.ts";

/**
 * How the paper's adversary sees a position. Each task is offered every *live* server, and for each task
 * presented Builder may *retire* one for good. A task that holds a retired server is safe from starving.
 */
export interface Attack {
  /** Live servers that cost nothing to retire: idle, or held by a safe task. */
  readonly loose: readonly Server[];
  /** The other live servers by holder, largest group first. */
  readonly groups: readonly (readonly Server[])[];
  /** How many servers Builder may retire now. */
  readonly debt: number;
}

export function attackAt(position: Position): Attack {
  const stillToMatch = position.rules.size - position.matching.size;
  const live = liveServers(position, stillToMatch);
  const groups = holdings(position)
    .filter((held) => held.length > 0 && held.every((server) => live.includes(server)))
    .sort((a, b) => b.length - a.length);
  const grouped = new Set(groups.flat());
  // Idle servers are retired first, which shows the waste on the board.
  const isHeld = (server: Server): number => Number(holderOf(position, server) !== null);
  const loose = live.filter((server) => !grouped.has(server)).sort((a, b) => isHeld(a) - isHeld(b) || b - a);
  return { loose, groups, debt: live.length - stillToMatch };
}

// In the attack's own games these are the last offer. Keeping to open servers makes any other game legal too.
function liveServers(position: Position, stillToMatch: number): Server[] {
  const open = openServers(position).filter((server) => server <= position.rules.size);
  const offered = open.filter((server) => lastOffer(position).includes(server));
  return offered.length >= stillToMatch ? offered : open;
}

/** The servers that stay live once the `count` cheapest are retired, as far as the debt allows. */
export function retire({ loose, groups, debt }: Attack, count: number): Server[] {
  return ascending([...loose, ...groups.flat()].slice(Math.min(count, debt)));
}
