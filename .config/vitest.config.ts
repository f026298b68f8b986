import { defaultExclude, defineConfig } from "vitest/config";
import { MISSING_DAEMONS } from "../server/src/testing/daemons.ts";

if (MISSING_DAEMONS.length > 0) {
  const notice = `the tests with PostgreSQL and Redis, since these are not installed: ${MISSING_DAEMONS.join(", ")}`;
  if (process.env.BVS_REQUIRE_DAEMONS) throw new Error(`Cannot run ${notice}`);
  console.warn(`Skipping ${notice}`);
}

/** These would take `npm test` past five minutes. */
const SLOW = [
  "server/src/cluster/*.test.ts",
  "e2e/simulation/**/*.test.ts",
  "server/src/cli/{bot,check,data-folder,serve}.test.ts",
  "server/src/programs/check.test.ts",
  "shared/src/bots/nemesis.test.ts",
];
/** These need Firefox and WebKit. */
const SMOKE = ["e2e/smoke/*.test.ts"];
const main = {
  name: "main",
  include: ["{shared,server,client,e2e}/**/*.test.ts"],
  exclude: [...defaultExclude, ...SLOW, ...SMOKE],
};
const slow = { name: "slow", include: SLOW };
const smoke = { name: "smoke", include: SMOKE };
const againOnPostgres = {
  name: "postgres",
  include: [
    "server/src/{challenges,classes,games,http,players,puzzles,sockets,tournaments}/**/*.test.ts",
    "server/src/store/{committer,released}.test.ts",
  ],
  // That one measures this process's memory, which the kind of database does not change.
  exclude: ["**/game-cache.test.ts"],
  globalSetup: "server/src/testing/postgres-setup.ts",
};

export default defineConfig({
  test: {
    projects: [main, slow, smoke, ...(MISSING_DAEMONS.length > 0 ? [] : [againOnPostgres])].map((test) => ({
      extends: true,
      test,
    })),
    // Loading the server afresh for each file would take longer than most files do.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
