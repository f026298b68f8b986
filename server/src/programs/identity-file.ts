import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import envPaths from "env-paths";

/** One file for each server and name, in the user's own settings folder. */
export function defaultIdentityFile(url: string, name: string): string {
  const key = createHash("sha256").update(`${url} ${name}`).digest("hex").slice(0, 16);
  return join(envPaths("builder-vs-scheduler", { suffix: "" }).config, `bot-${key}.json`);
}

/** Null if there is no file yet. Throws for a file that is something else, or another server's, so that it is kept. */
export function readToken(file: string, url: string): string | null {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
  const kept = text.startsWith("{") ? JSON.parse(text) : {};
  if (kept.url !== url || typeof kept.token !== "string") throw new Error(`it is not an identity for ${url}`);
  return kept.token;
}

export function writeToken(file: string, url: string, token: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(file, JSON.stringify({ url, token }), { mode: 0o600 });
}
