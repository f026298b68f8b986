import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const BVS = fileURLToPath(new URL("../../../dist/server/bvs.js", import.meta.url));

/** The command for a student's program. It takes the kind of student as its argument. */
export const PLAYER = [process.execPath, fileURLToPath(new URL("../programs/fixtures/player.mjs", import.meta.url))];

export interface Exit {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface BvsProcess {
  readonly child: ChildProcess;
  readonly exited: Promise<Exit>;
  /** All that it has printed so far, on either stream. */
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<Exit>;
}

export interface RunOptions {
  readonly input?: string | Buffer;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Files' permissions apply to it, even where the tests run as root. */
  readonly unprivileged?: boolean;
}

const WITHOUT_ROOTS_RIGHTS = ["setpriv", "--inh-caps=-all", "--bounding-set=-dac_override,-dac_read_search"];

/** The built command line, with none of this shell's own settings for it. */
export function startBvs(args: readonly string[], { input = "", cwd, env, unprivileged }: RunOptions = {}): BvsProcess {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(BVS_.*|PORT|DATABASE_URL|REDIS_URL)$/.test(name),
  );
  const prefix = unprivileged && process.getuid?.() === 0 ? WITHOUT_ROOTS_RIGHTS : [];
  const [command = "", ...rest] = [...prefix, process.execPath, BVS, ...args];
  const child = spawn(command, rest, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const exited = once(child, "close").then(([code]): Exit => ({ code, ...printed }));
  return {
    child,
    exited,
    output: () => printed.stdout + printed.stderr,
    stop(signal = "SIGTERM"): Promise<Exit> {
      child.kill(signal);
      return exited;
    },
  };
}

export function runBvs(args: readonly string[], options?: RunOptions): Promise<Exit> {
  return startBvs(args, options).exited;
}

export interface ServerProcess extends BvsProcess {
  readonly url: string;
  /** Starts another on the same port and data, once this one has stopped. */
  again(): Promise<ServerProcess>;
}

/** `bvs serve` on a free loopback port. The caller stops it. */
export async function serveProcess(data: string, flags: readonly string[] = []): Promise<ServerProcess> {
  const server = startBvs(["serve", "--json", "--host", "127.0.0.1", "--port", "0", "--data", data, ...flags]);
  const ready = once(createInterface(server.child.stdout as NodeJS.ReadableStream), "line");
  const first = await Promise.race([ready, server.exited]);
  if (!Array.isArray(first)) throw new Error(`The server did not start: ${first.stderr}`);
  const { url } = JSON.parse(first[0]);
  return { ...server, url, again: () => serveProcess(data, [...flags, "--port", new URL(url).port]) };
}
