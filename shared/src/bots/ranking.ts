import type { Position } from "../game/position.ts";
import { type Move, serverCount } from "../game/rules.ts";
import { range } from "../lists.ts";
import { randomStream, shuffled } from "../random.ts";
import { idleOnOffer } from "./greedy.ts";

/** Karp, Vazirani and Vazirani's RANKING: the best idle server, in an order drawn once. */
export function ranking(position: Position, seed: number): Move {
  const order = shuffled(range(1, serverCount(position.rules)), randomStream(seed, "ranking"));
  const idle = new Set(idleOnOffer(position));
  return order.filter((server) => idle.has(server)).slice(0, 1);
}
