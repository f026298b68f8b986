import type { Level, Puzzle } from "@bvs/shared/puzzles/puzzle";
import { randomStream, shuffled } from "@bvs/shared/random";
import { puzzlesOf } from "../deals/bank.ts";

/** "2026-12-23" */
export type Day = string;

const DAY_MS = 24 * 60 * 60_000;
/** From Thursday, as 1970 began: easier early in the week, and hardest on Saturday. */
const WEEK: readonly Level[] = [2, 2, 3, 2, 1, 1, 1];

export function dayAt(date: number, timeZone: string): Day {
  const format = new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  const parts = Object.fromEntries(format.formatToParts(date).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}

function dayNumber(day: Day): number {
  return Date.parse(day) / DAY_MS;
}

export function dailyPuzzle(day: Day): Puzzle {
  const number = dayNumber(day);
  const puzzles = shuffled(puzzlesOf(WEEK[number % WEEK.length] as Level), randomStream(0, "daily"));
  return puzzles[number % puzzles.length] as Puzzle;
}

/** How many days running were solved. Today's does not break the run while it can still be solved. */
export function streakOn(today: Day, solvedDays: readonly Day[]): number {
  const solved = new Set(solvedDays.map(dayNumber));
  const last = dayNumber(today) - Number(!solved.has(dayNumber(today)));
  let streak = 0;
  while (solved.has(last - streak)) streak++;
  return streak;
}
