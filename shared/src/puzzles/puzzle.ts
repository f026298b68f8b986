import type { Move, Role, Rules } from "../game/rules.ts";

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

/** A position in which no recipe's move keeps the exact value. */
export interface Puzzle {
  readonly id: string;
  readonly rules: Rules;
  readonly moves: readonly Move[];
  /** Who is to move. */
  readonly role: Role;
  /** The position's exact value. */
  readonly goal: number;
  readonly level: Level;
  /** How hard it is taken to be, on the players' scale. */
  readonly rating: number;
}
