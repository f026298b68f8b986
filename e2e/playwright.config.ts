import { chromium, defineConfig } from "@playwright/test";
import { findBrowser } from "./support/browser.ts";

// Workers read this file again, and inherit what the first reading found.
process.env.BVS_BROWSER ||= findBrowser({
  isRoot: process.getuid?.() === 0,
  playwrightFolder: chromium.executablePath().replace(/[\\/]chromium-\d+[\\/].*/, ""),
});

export default defineConfig({
  testDir: "specs",
  outputDir: "../test-results",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    reducedMotion: "reduce",
    launchOptions: {
      executablePath: process.env.BVS_BROWSER,
      // A name that is not localhost, and so not a secure context, as a classroom's address is not.
      args: ["--host-resolver-rules=MAP classroom.test 127.0.0.1", "--no-proxy-server"],
    },
  },
});
