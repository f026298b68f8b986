import type { Level } from "../puzzles/puzzle.ts";
import type { GameId } from "./game.ts";

/** A puzzle to play, with the player's unfinished attempt at it if there is one. */
export interface OfferedPuzzle {
  readonly id: string;
  readonly game: GameId | null;
}

export interface DailyProgress extends OfferedPuzzle {
  /** "2026-12-23", in the player's time zone. */
  readonly day: string;
  readonly level: Level;
  /** The attempts that have ended, up to the one that solved it. */
  readonly tries: number;
  readonly solved: boolean;
  readonly streak: number;
}

export interface PuzzleProgress {
  readonly rating: number;
  readonly deviation: number;
  /** First attempts, and how many of them succeeded. */
  readonly attempts: number;
  readonly solved: number;
  /** The latest attempt that was rated. */
  readonly last: { readonly game: GameId; readonly change: number } | null;
  readonly next: OfferedPuzzle;
  readonly daily: DailyProgress;
}
