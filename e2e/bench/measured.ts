import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export interface Measured {
  readonly url: string;
  usage(): Promise<{ cpuMicros: number; peakMb: number }>;
  stop(): Promise<unknown>;
}

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Runs a server that prints its address as JSON. `BVS_BENCH_NODE_FLAGS=--cpu-prof` profiles it. */
export async function startMeasured(script: string, args: readonly string[] = []): Promise<Measured> {
  const execArgv = [
    "--import",
    new URL("probe.mjs", import.meta.url).href,
    ...(process.env.BVS_BENCH_NODE_FLAGS?.split(" ") ?? []),
  ];
  const child = fork(here(script), args, {
    execArgv,
    env: { NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(createInterface(child.stdout as NodeJS.ReadableStream), "line"), exited]);
  return {
    url: JSON.parse(line).url,
    async usage() {
      child.send("usage");
      return (await once(child, "message"))[0];
    },
    stop() {
      child.disconnect();
      return exited;
    },
  };
}

/** Beside the source, because a temporary folder may be in memory, where a sync costs nothing. */
export function dataFolder(): string {
  const folder = mkdtempSync(here("../../node_modules/.bvs-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function startBvs(data: string = dataFolder()): Promise<Measured> {
  const flags = [
    "--host",
    "127.0.0.1",
    "--port",
    "0",
    "--data",
    data,
    "--rate-limits",
    "off",
    "--log-level",
    "warn",
    "--json",
  ];
  return startMeasured("../../dist/server/bvs.js", ["serve", ...flags]);
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function report(what: string, figure: string): void {
  console.log(`  ${what.padEnd(58)} ${figure}`);
}
