import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  join(process.env.PROGRAMFILES ?? "", "Google/Chrome/Application/chrome.exe"),
];

/** The headless shell that npm brought, which runs these tests in half the time; else an installed browser; else a download. */
export async function findBrowser(): Promise<string> {
  if (process.platform === "linux" && process.arch === "x64") {
    // This setting has the package unpack the libraries and fonts that a bare system lacks.
    process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
    const bundled = await (await import("@sparticuz/chromium")).default.executablePath();
    if (starts(bundled)) return bundled;
  }
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = [...COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))), ...APPLICATIONS];
  const installed = candidates.find((path) => existsSync(path) && starts(path));
  if (installed) return installed;

  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}

/** A browser can lack a library, or be a stub that only says to install the real one. */
function starts(path: string): boolean {
  if (process.platform !== "linux") return true;
  try {
    execFileSync(path, ["--version"], { stdio: "ignore" });
    return true;
  } catch {
    return false;
  }
}
