import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

const HEADLESS_SHELLS = ["chromium-headless-shell", "chrome-headless-shell", "headless_shell"];
const FULL_BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  join(process.env.PROGRAMFILES ?? "", "Google/Chrome/Application/chrome.exe"),
];
const DOWNLOADED_APPLICATIONS = ["Google Chrome for Testing", "Chromium"];

/** A Chromium that starts. Headless shells come first, since they run these tests in half the time. */
export function installedBrowser(playwrightFolder: string): string | undefined {
  return [
    ...onPath(HEADLESS_SHELLS),
    ...downloaded(playwrightFolder, "chromium_headless_shell-", HEADLESS_SHELLS),
    ...onPath(FULL_BROWSERS),
    ...APPLICATIONS.filter((path) => existsSync(path)),
    ...downloaded(playwrightFolder, "chromium-", [...FULL_BROWSERS, ...DOWNLOADED_APPLICATIONS]),
  ].find(starts);
}

export function onPath(commands: readonly string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((name) => folders.map((folder) => join(folder, name))).filter((path) => existsSync(path));
}

/** Newest first. Where the program lies within a download differs by system and by release. */
function downloaded(playwrightFolder: string, prefix: string, programs: readonly string[]): string[] {
  if (!existsSync(playwrightFolder)) return [];
  return readdirSync(playwrightFolder)
    .filter((name) => name.startsWith(prefix))
    .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
    .map((name) => join(playwrightFolder, name))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)))
    .filter((path) => programs.includes(basename(path, ".exe")));
}

/** A browser can lack a library, or be a stub that only says to install the real one. */
function starts(path: string): boolean {
  return process.platform !== "linux" || spawnSync(path, ["--version"], { stdio: "ignore" }).status === 0;
}
