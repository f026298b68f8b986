import { emptyMatching, findOpenServers, type Matching } from "./matching.ts";
import { type Move, type Role, type Rules, roleAt, type Server, serverCount, type Task, taskCount } from "./rules.ts";

/** A game after some legal moves. Never changed: `play` returns the next one. */
export interface Position {
  readonly rules: Rules;
  /** Offers and assignments in turn, each in ascending order. */
  readonly moves: readonly Move[];
  /** The offer of each task so far. */
  readonly offers: readonly Move[];
  /** The task that holds each server, at index `server - 1`; null while it is idle. */
  readonly holders: readonly (Task | null)[];
  readonly matching: Matching;
}

export function opening(rules: Rules): Position {
  const matching = emptyMatching(serverCount(rules));
  return { rules, moves: [], offers: [], holders: matching.partners, matching };
}

/** Whose move it is; null once the game is over. */
export function turn(position: Position): Role | null {
  const role = roleAt(position.moves.length);
  return role === "builder" && position.matching.size === position.rules.size ? null : role;
}

/** The number of served tasks. */
export function score(position: Position): number {
  const served = new Set(position.holders);
  served.delete(null);
  return served.size;
}

export function holderOf(position: Position, server: Server): Task | null {
  return position.holders[server - 1] ?? null;
}

/** The servers that each task holds now. */
export function holdings(position: Position): Server[][] {
  const held = position.offers.map((): Server[] => []);
  position.holders.forEach((task, index) => {
    if (task !== null) held[task]?.push(index + 1);
  });
  return held;
}

/** The servers that are some task's last, in the order of the tasks. */
export function lastServers(position: Position): Server[] {
  return holdings(position).flatMap((held) => (held.length === 1 ? held : []));
}

/** The tasks that hold any of these servers, each once. */
export function holdersOf(position: Position, servers: Move): Task[] {
  return [...new Set(servers.flatMap((server) => holderOf(position, server) ?? []))];
}

export function lastOffer(position: Position): Move {
  return position.offers.at(-1) ?? [];
}

/** An offer raises the matching exactly when it holds one of these. */
export function openServers(position: Position): Server[] {
  return findOpenServers(position.matching, position.offers);
}

/** How many more offers may fail to raise the matching. */
export function spareTasksLeft(position: Position): number {
  const { rules, offers, matching } = position;
  return taskCount(rules) - rules.size - (offers.length - matching.size);
}
