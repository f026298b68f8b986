import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { temporaryFolder } from "../../server/src/testing/folders.ts";
import { findBrowser } from "./browser.ts";

const SHELL = "bin/chromium-headless-shell";
const downloadedShell = (revision) => `playwright/chromium_headless_shell-${revision}/linux/chrome-headless-shell`;
const installs = (path) => `/bin/mkdir -p "$HOME/${dirname(path)}"; /bin/cp "$HOME/browser" "$HOME/${path}"`;
const APT = `if [ "$1" = install ]; then ${installs(SHELL)}; fi`;
const BLOCKED = "echo Downloading; echo 'Error: getaddrinfo ENOTFOUND' >&2; echo 'Error: Download failure'; exit 1";

/** A machine with only these shell scripts on it. `history` has what was announced and run, in order. */
function machineWith(programs) {
  const home = temporaryFolder();
  const log = join(home, "log");
  writeFileSync(log, "");
  for (const [path, script] of Object.entries({ browser: "", "bin/sudo": "", ...programs })) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    const record = `[ "$1" = --version ] || echo "\${0##*/} $*" >> "$HOME/log"`;
    writeFileSync(join(home, path), `#!/bin/sh\n${record}\n${script}`, { mode: 0o755 });
  }
  vi.stubEnv("HOME", home);
  vi.stubEnv("PATH", join(home, "bin"));
  vi.spyOn(console, "error").mockImplementation((notice) => appendFileSync(log, `${notice}\n`));
  return {
    find: (isRoot) => findBrowser({ isRoot, playwrightFolder: join(home, "playwright") }).replace(`${home}/`, ""),
    history: () => readFileSync(log, "utf8").split("\n").filter(Boolean),
  };
}

describe.runIf(process.platform === "linux")("finding a browser", () => {
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  test.each([
    ["an installed browser", { "bin/google-chrome": "" }, "bin/google-chrome"],
    ["a headless shell before a full browser", { "bin/chromium": "", [SHELL]: "" }, SHELL],
    ["a browser before a stub that does not start", { [SHELL]: "exit 1", "bin/chromium": "" }, "bin/chromium"],
    [
      "the newest shell that Playwright downloaded",
      { "bin/chromium": "", [downloadedShell(999)]: "", [downloadedShell(1200)]: "" },
      downloadedShell(1200),
    ],
    [
      "a full browser that Playwright downloaded",
      { "playwright/chromium-1200/linux/chrome": "" },
      "playwright/chromium-1200/linux/chrome",
    ],
  ])("takes %s, and installs nothing", (_, programs, expected) => {
    const machine = machineWith({ "bin/apt-get": APT, "bin/npx": BLOCKED, ...programs });
    expect(machine.find(true)).toBe(expected);
    expect(machine.history()).toEqual([]);
  });

  test.each([
    ["succeeds", APT],
    ["fails", `[ "$1" = update ] && exit 100; ${APT}`],
  ])("root is told, and then Debian's package is installed, after an update that %s", (_, apt) => {
    const machine = machineWith({ "bin/apt-get": apt, "bin/npx": BLOCKED });
    expect(machine.find(true)).toBe(SHELL);
    expect(machine.history()).toEqual([
      expect.stringContaining("Installing Debian's package"),
      expect.stringMatching(/^apt-get update/),
      expect.stringMatching(/^apt-get install .*chromium-headless-shell$/),
    ]);
  });

  test("root gets Playwright's download where there is no such package", () => {
    const machine = machineWith({ "bin/apt-get": "exit 100", "bin/npx": installs(downloadedShell(1200)) });
    expect(machine.find(true)).toBe(downloadedShell(1200));
  });

  test("anyone else gets Playwright's download, with neither apt-get nor sudo", () => {
    const machine = machineWith({ "bin/apt-get": APT, "bin/npx": installs(downloadedShell(1200)) });
    expect(machine.find(false)).toBe(downloadedShell(1200));
    expect(machine.history()).toEqual([
      expect.stringContaining("Installing Playwright's download"),
      "npx playwright install chromium-headless-shell",
    ]);
  });

  test("with the download blocked, anyone else is told why and what root must run", () => {
    const machine = machineWith({ "bin/apt-get": APT, "bin/npx": BLOCKED });
    expect(() => machine.find(false)).toThrow(/only root.*ENOTFOUND.*apt-get install chromium-headless-shell/s);
    expect(machine.history().filter((line) => /^(apt-get|sudo)/.test(line))).toEqual([]);
  });

  test("root is told why each source failed", () => {
    const machine = machineWith({ "bin/apt-get": "echo 'E: No space left' >&2; exit 100", "bin/npx": "" });
    expect(() => machine.find(true)).toThrow(/package: E: No space left\n.*download: .*does not start/);
  });

  test("without apt-get, the command to run is Playwright's", () => {
    expect(() => machineWith({ "bin/npx": BLOCKED }).find(true)).toThrow('Run "npx playwright install');
  });
});
