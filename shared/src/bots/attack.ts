import { holderOf, holdings, openServers, type Position } from "../game/position.ts";
import { reserveFrom } from "../game/reserve.ts";
import type { Move, Server } from "../game/rules.ts";
import { ascending, range } from "../lists.ts";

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

export function attackAt(position: Position, live: Move = liveServers(position)): Attack {
  const stillToMatch = position.rules.size - position.matching.size;
  const groups = holdings(position)
    .filter((held) => held.length > 0 && held.every((server) => live.includes(server)))
    .sort((a, b) => b.length - a.length);
  const grouped = new Set(groups.flat());
  // Idle servers are retired first, which shows the waste on the board.
  const isHeld = (server: Server): number => Number(holderOf(position, server) !== null);
  const loose = live.filter((server) => !grouped.has(server)).sort((a, b) => isHeld(a) - isHeld(b) || b - a);
  return { loose, groups, debt: live.length - stillToMatch };
}

/** Whether the adversary could have made every offer: each lies inside the one before, and leaves enough servers. */
export function isOwnGame({ rules, offers, matching }: Position): boolean {
  const isNested = (offer: Move, task: number): boolean =>
    offer.length >= rules.size - task && isWithin(offer, offers[task - 1] ?? range(1, rules.size));
  return matching.size === offers.length && offers.every(isNested);
}

function liveServers(position: Position): Move {
  if (isOwnGame(position)) return position.offers.at(-1) ?? range(1, position.rules.size);
  // In a game that others began, start afresh on just enough servers: those that Scheduler can least use.
  const held = holdings(position);
  const room = (server: Server): number => held[holderOf(position, server) ?? -1]?.length ?? Number.MAX_SAFE_INTEGER;
  return reserveFrom(
    position,
    openServers(position).sort((a, b) => room(a) - room(b)),
  );
}

/** The servers that stay live once the `count` cheapest are retired, as far as the debt allows. */
export function retire({ loose, groups, debt }: Attack, count: number): Server[] {
  return ascending([...loose, ...groups.flat()].slice(Math.min(count, debt)));
}

/** For two ascending lists. */
function isWithin(inner: Move, outer: Move): boolean {
  let found = 0;
  for (const server of outer) if (server === inner[found]) found++;
  return found === inner.length;
}
