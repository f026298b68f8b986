import { holderOf, lastOffer, type Position } from "../game/position.ts";
import type { Move, Server } from "../game/rules.ts";

export function idleOnOffer(position: Position): Server[] {
  return lastOffer(position).filter((server) => holderOf(position, server) === null);
}

export function greedy(position: Position): Move {
  return idleOnOffer(position).slice(0, 1);
}
