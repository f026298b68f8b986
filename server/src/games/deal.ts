import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import { par } from "@bvs/shared/theory/par";
import type { Setup } from "./events.ts";

/** The part of a set-up that starts a game from a puzzle's position. */
export function dealt({ id, rules, moves, level, goal }: Puzzle): Pick<Setup, "rules" | "moves" | "deal"> {
  return { rules, moves, deal: { id, level, start: moves.length, par: goal } };
}

/** How many of a game's moves were dealt. */
export function startOf({ deal }: Pick<Setup, "deal">): number {
  return deal?.start ?? 0;
}

/** What a game's result is judged against. */
export function parOf({ deal, rules }: Pick<Setup, "deal" | "rules">): number {
  return deal?.par ?? par(rules);
}
