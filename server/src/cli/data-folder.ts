import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Option } from "commander";
import envPaths from "env-paths";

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
