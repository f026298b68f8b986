import { playLegal } from "./play.ts";
import { opening, type Position } from "./position.ts";
import type { Move, Rules } from "./rules.ts";

/** Every position of a legal game, indexed by the number of moves made. */
export function history(rules: Rules, moves: readonly Move[]): Position[] {
  let position = opening(rules);
  const positions = [position];
  for (const move of moves) {
    position = playLegal(position, move);
    positions.push(position);
  }
  return positions;
}

/** Where a legal game stands after its moves. */
export function replay(rules: Rules, moves: readonly Move[]): Position {
  return moves.reduce(playLegal, opening(rules));
}
