import { createHash } from "node:crypto";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";

/** Made from the position, so that an id can never come to mean another. */
export function puzzleId({ rules, moves }: Pick<Puzzle, "rules" | "moves">): string {
  return `p${createHash("sha256")
    .update(JSON.stringify([rules.size, rules.alpha, moves]))
    .digest("hex")
    .slice(0, 7)}`;
}
