import type { Position } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { Random } from "@bvs/shared/random";

/** A game as far as the search has taken it. */
export interface Line {
  readonly position: Position;
  /** The servers that the search, as Builder, still means to offer. */
  readonly live?: Move;
}

export interface Judgement {
  /** By how much the program is thought to miss par from here. At 0 it just makes it. */
  readonly lead: number;
  /** The search keeps some lines of every kind, since a fault may show in only one. */
  readonly kind: string;
}

export interface Look {
  /** The same for two lines that are too alike to try both. */
  readonly key: string;
  /** Null once nothing is left to find in it. */
  judge(): Judgement | null;
}

/** The search's side on one board. */
export interface Attacker {
  /** How many moves it tries for each line that it keeps. */
  readonly tries: number;
  look(line: Line): Look;
  /** Goes on by its best move. */
  press(line: Line): Line;
  /** Gives what goes on by a move drawn at random, as often as it is called. */
  extender(line: Line): (random: Random) => Line;
  /** The program's next move, where that can be told without asking. */
  foresee?(position: Position): Move | null;
}
