import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** A real PostgreSQL or Redis, in a temporary folder and on a free loopback port. */
export interface Daemon {
  readonly url: string;
  /** Stops it without warning, runs `meanwhile`, and starts it again. */
  crash(meanwhile?: () => Promise<unknown>): Promise<void>;
  /** Its main process keeps its connections open, and answers nothing, until `meanwhile` is done. */
  freeze(meanwhile: () => Promise<unknown>): Promise<void>;
  remove(): Promise<void>;
}

const DEBIAN_POSTGRES = "/usr/lib/postgresql";

function find(command: string): string | undefined {
  const versions = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).map((version) => join(DEBIAN_POSTGRES, version, "bin"))
    : [];
  return [...versions.reverse(), ...(process.env.PATH ?? "").split(delimiter)]
    .map((folder) => join(folder, command))
    .find(existsSync);
}

export const MISSING_DAEMONS = ["initdb", "postgres", "redis-server"].filter((command) => !find(command));

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export async function startPostgres(): Promise<Daemon> {
  const folder = mkdtempSync(join(tmpdir(), "bvs-postgres-"));
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  execFileSync(
    find("initdb") as string,
    ["-D", folder, "-U", "bvs", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );
  const port = await freePort();
  const flags = ["-D", folder, "-h", "127.0.0.1", "-p", String(port), "-k", folder];
  // SIGQUIT is its own way to stop dead, with no checkpoint, and takes its children with it.
  return daemon(`postgres://bvs@127.0.0.1:${port}/postgres`, folder, "SIGQUIT", () =>
    spawn(find("postgres") as string, flags, options),
  );
}

export async function startRedis(): Promise<Daemon> {
  const folder = mkdtempSync(join(tmpdir(), "bvs-redis-"));
  const port = await freePort();
  const flags = ["--bind", "127.0.0.1", "--port", String(port), "--dir", folder, "--save", ""];
  return daemon(`redis://127.0.0.1:${port}`, folder, "SIGKILL", () => spawn(find("redis-server") as string, flags));
}

async function daemon(
  url: string,
  folder: string,
  signal: NodeJS.Signals,
  launch: () => ChildProcess,
): Promise<Daemon> {
  const start = (): Promise<ChildProcess> =>
    new Promise((resolve, reject) => {
      const child = launch();
      let said = "";
      const hear = (text: Buffer): void => {
        said = said.slice(-2000) + text;
        if (/ready to accept connections/i.test(said)) resolve(child);
      };
      child.stdout?.on("data", hear);
      child.stderr?.on("data", hear);
      child.on("exit", () => reject(new Error(`${url} did not start: ${said}`)));
    });
  let running = await start();
  const stop = async (): Promise<unknown> => running.kill(signal) && once(running, "exit");
  return {
    url,
    async crash(meanwhile): Promise<void> {
      await stop();
      await meanwhile?.();
      running = await start();
    },
    async freeze(meanwhile): Promise<void> {
      running.kill("SIGSTOP");
      await meanwhile().finally(() => running.kill("SIGCONT"));
    },
    async remove(): Promise<void> {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
