import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Option } from "commander";
import envPaths from "env-paths";
import { UsageError } from "./usage-error.ts";

// This file runs from dist/server/.
const packageRoot = new URL("../../", import.meta.url);

/** A checkout keeps its data beside its source. An installed copy, which an upgrade replaces, must not. */
function defaultDataFolder(): string {
  const isCheckout = existsSync(new URL("server/src", packageRoot));
  return isCheckout
    ? fileURLToPath(new URL("data", packageRoot))
    : envPaths("builder-vs-scheduler", { suffix: "" }).data;
}

export function dataOption(): Option {
  return new Option("--data <dir>", "the folder that holds the database").env("BVS_DATA").default(defaultDataFolder());
}

/** The value is never repeated in an error, since it may hold a password. */
export function serviceUrlOption(flag: string, description: string, scheme: RegExp, example: string): Option {
  return new Option(`${flag} <url>`, description).argParser((text) => {
    if (text === "" || (URL.canParse(text) && scheme.test(text))) return text;
    throw new UsageError(`${flag} must be an address such as ${example}.`);
  });
}

export function databaseUrlOption(): Option {
  return serviceUrlOption(
    "--database-url",
    "a PostgreSQL database, in place of the data folder",
    /^postgres(ql)?:/,
    "postgres://user:password@host/bvs",
  ).env("DATABASE_URL");
}
