import type { Level } from "@bvs/shared/puzzles/puzzle";

export const LEVEL_NAMES: Readonly<Record<Level, string>> = { 1: "Gentle", 2: "Tricky", 3: "Fiendish" };

/** "Tricky (level 2)" */
export function levelName(level: Level): string {
  return `${LEVEL_NAMES[level]} (level ${level})`;
}
