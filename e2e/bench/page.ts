import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { sum } from "@bvs/shared/lists";
import { here, report } from "./measured.ts";

/** The page names its own script, and preloads all that the script imports. */
export async function benchPage(): Promise<void> {
  const read = (path: string): Buffer => readFileSync(here(`../../dist/client${path}`));
  const scripts =
    read("/index.html")
      .toString()
      .match(/\/assets\/[^"]+\.js/g) ?? [];
  report(
    "Script for the first page, gzipped",
    `${(sum(scripts.map((path) => gzipSync(read(path)).length)) / 1000).toFixed(1)} kB`,
  );
}
