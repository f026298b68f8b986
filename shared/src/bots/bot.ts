import type { Position } from "../game/position.ts";
import type { Move } from "../game/rules.ts";

/**
 * A pure function of the game so far and a seed, so that a restarted server can carry on for it.
 * It moves legally from any legal position in which it is its role's turn.
 */
export type Bot = (position: Position, seed: number) => Move;
