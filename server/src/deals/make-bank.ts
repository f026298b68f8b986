// `npm run puzzles`. A puzzle that has been released must stay, so a larger bank adds to the list and keeps its order.
import { writeFileSync } from "node:fs";
import { chooseBest, findPuzzles } from "@bvs/shared/puzzles/search";
import { puzzleId } from "./puzzle-id.ts";

const SEED = 1;
const GAMES = 100_000;
const OF_EACH_ROLE_AND_LEVEL = 220;

const found = findPuzzles(SEED, GAMES);
const lines = chooseBest(found, OF_EACH_ROLE_AND_LEVEL).map(({ rules, moves, role, goal, level, rating }) =>
  JSON.stringify({ id: puzzleId({ rules, moves }), rules, moves, role, goal, level, rating }),
);
writeFileSync(new URL("bank.json", import.meta.url), `[\n${lines.join(",\n")}\n]\n`);
console.log(`Kept ${lines.length} of ${found.length} puzzles.`);
