import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{shared,server,client,e2e}/**/*.test.ts"],
    // Loading the server afresh for each file would take longer than most files do.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
