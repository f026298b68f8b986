import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { Argument, Command } from "commander";

const PARTS: Record<string, () => Promise<void>> = {
  moves: async () => (await import("./moves.ts")).benchMoves(),
  crowd: async () => (await import("./crowd.ts")).benchCrowd(),
  "relay-crowd": async () => (await import("./crowd.ts")).benchRelayCrowd(),
  growth: async () => (await import("./growth.ts")).benchGrowth(),
  page: async () => (await import("./page.ts")).benchPage(),
  review: async () => (await import("./review.ts")).benchReview(),
  nemesis: async () => (await import("./nemesis.ts")).benchNemesis(),
  tournament: async () => (await import("./tournament.ts")).benchTournament(),
  arena: async () => (await import("./arena.ts")).benchArena(),
  gauntlet: async () => (await import("./classroom.ts")).benchGauntlet(),
  desk: async () => (await import("./classroom.ts")).benchDesk(),
  grader: async () => (await import("./grader.ts")).benchGrader(),
  term: async () => (await import("./term.ts")).benchTerm(),
};
const LONGEST_PART_MS = 15 * 60_000;

const [part] = new Command("npm run bench --")
  .addArgument(new Argument("[part]", "one part alone").choices(Object.keys(PARTS)))
  .parse().args;

if (part) {
  setTimeout(() => {
    throw new Error(`The ${part} benchmark did not finish.`);
  }, LONGEST_PART_MS);
  await PARTS[part]?.();
  process.exit();
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
// Each part gets a fresh process, so that one's garbage is not another's pause.
for (const name of Object.keys(PARTS)) {
  const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1] as string, name], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
