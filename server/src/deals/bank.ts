import type { Role } from "@bvs/shared/game/rules";
import type { Level, Puzzle } from "@bvs/shared/puzzles/puzzle";
import bank from "./bank.json" with { type: "json" };

export const BANK = bank as readonly Puzzle[];

const BY_ID = new Map(BANK.map((puzzle) => [puzzle.id, puzzle]));

export function puzzleWithId(id: string): Puzzle | undefined {
  return BY_ID.get(id);
}

/** For an id that the server stored itself: no puzzle ever leaves the bank. */
export function storedPuzzle(id: string): Puzzle {
  return BY_ID.get(id) as Puzzle;
}

export function puzzlesOf(level: Level, role?: Role): Puzzle[] {
  return BANK.filter((puzzle) => puzzle.level === level && (role ?? puzzle.role) === puzzle.role);
}
