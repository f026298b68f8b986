import { openServers, type Position } from "../game/position.ts";
import type { Move } from "../game/rules.ts";
import { ascending, range } from "../lists.ts";
import { randomStream, shuffled } from "../random.ts";

/** A triangular graph, fixed in advance: each offer is the last one less a server, in an order drawn once. */
export function staircase(position: Position, seed: number): Move {
  const order = shuffled(range(1, position.rules.size), randomStream(seed, "staircase"));
  const step = order.slice(position.matching.size);
  const open = openServers(position);
  // Only in a game that others began can a step lack an open server.
  return ascending(step.some((server) => open.includes(server)) ? step : [...step, ...open.slice(0, 1)]);
}
