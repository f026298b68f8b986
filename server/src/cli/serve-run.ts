import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { pino } from "pino";
import type { RedisBus } from "../cluster/redis-bus.ts";
import { systemEnvironment } from "../runtime/environment.ts";
import { type RunningServer, startServer } from "../server.ts";
import { Store } from "../store/store.ts";
import type { Database } from "../store/tables.ts";
import { workerThreads } from "../workers.ts";
import { UsageError } from "./usage-error.ts";

const LONGEST_STOP_MS = 5000;

export interface ServeFlags {
  readonly port: number;
  readonly host?: string;
  readonly data: string;
  readonly databaseUrl?: string;
  readonly redisUrl?: string;
  readonly publicUrl?: string;
  readonly rateLimits: "on" | "off";
  readonly trustProxy: "on" | "off";
  readonly metricsToken?: string;
  readonly logLevel: string;
  readonly json?: boolean;
}

export async function serve(flags: ServeFlags): Promise<void> {
  // Little survives a collection of young objects here, so helper threads burn more CPU on it than they save time.
  setFlagsFromString("--no-parallel-scavenge");
  // A log that cannot be written, as on a full disk, must not stop the games.
  process.stderr.on("error", () => {});
  const log = pino({ level: flags.logLevel }, process.stderr);
  const { database, data, redis } = await openStorage(flags);
  let server: RunningServer;
  try {
    server = await startServer({
      store: new Store(database),
      redis,
      environment: systemEnvironment(log),
      workers: workerThreads(),
      port: flags.port,
      host: flags.host || undefined,
      publicUrl: flags.publicUrl ?? null,
      rateLimits: flags.rateLimits === "on",
      trustProxy: flags.trustProxy === "on",
      metricsToken: flags.metricsToken || null,
      clientFolder: fileURLToPath(new URL("../client", import.meta.url)),
    });
  } catch (error) {
    throw explained(error, flags);
  }

  // After the port, since starting the same command twice should be told about that first.
  const unlock = await lockDataFolder(flags).catch(async (error) => {
    await server.stop();
    throw error;
  });

  let stopping = false;
  async function stop(signal: string): Promise<void> {
    // npm passes on a Ctrl-C that the terminal has sent us already.
    if (stopping) return;
    stopping = true;
    // Nothing that was acknowledged waits to be written, so a store that hangs need not be waited for.
    await Promise.race([server.stop(), sleep(LONGEST_STOP_MS)]);
    unlock?.();
    log.info({ signal }, "stopped");
    process.exit(0);
  }
  process.on("SIGTERM", stop).on("SIGINT", stop);

  const { url } = server;
  const networkUrl = flags.publicUrl ?? server.networkUrl;
  log.info({ url, data }, "listening");
  console.log(flags.json ? JSON.stringify({ url, networkUrl, data }) : welcome(url, networkUrl, data));
}

/** Each driver is loaded only if it is used. `data` says where games are kept. */
async function openStorage({
  data,
  databaseUrl,
  redisUrl,
}: ServeFlags): Promise<{ database: Database; data: string; redis?: RedisBus }> {
  if (!databaseUrl) {
    if (redisUrl)
      throw new UsageError("--redis-url is for servers that share PostgreSQL. Give --database-url too, or neither.");
    const { openDataFolder } = await import("../store/sqlite.ts");
    return { database: await openDataFolder(resolve(data)), data: resolve(data) };
  }
  const { databaseId, openPostgres } = await import("../store/postgres.ts");
  const { withoutSecrets } = await import("../store/postgres-pool.ts");
  const opened = { database: await openPostgres(databaseUrl), data: withoutSecrets(databaseUrl) };
  if (!redisUrl) return opened;
  const { RedisBus } = await import("../cluster/redis-bus.ts");
  try {
    return { ...opened, redis: await RedisBus.open(redisUrl, await databaseId(opened.database)) };
  } catch (error) {
    await opened.database.destroy();
    throw error;
  }
}

/** Returns the way to unlock it, or null with PostgreSQL. */
async function lockDataFolder({ data, databaseUrl }: ServeFlags): Promise<(() => void) | null> {
  return databaseUrl ? null : (await import("../store/folder-lock.ts")).lockFolder(resolve(data));
}

function welcome(url: string, networkUrl: string | null, data: string): string {
  return [
    "Builder vs Scheduler is running.",
    "",
    `  On this computer:  ${url}`,
    `  On other devices:  ${networkUrl ?? "none can reach it"}`,
    `  Games are kept in: ${data}`,
    "",
    "Press Ctrl-C to stop.",
  ].join("\n");
}

function explained(error: unknown, { port, host }: ServeFlags): unknown {
  switch ((error as NodeJS.ErrnoException).code) {
    case "EADDRINUSE":
      return new UsageError(
        `Port ${port} is taken: another program is already using it. Stop that one, or choose another with ${process.env.npm_lifecycle_event === "start" ? "npm start -- " : ""}--port ${port + 1}.`,
      );
    case "EACCES":
      return new UsageError(`This user may not open port ${port}. Choose one above 1023 with --port.`);
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return new UsageError(`${host} is not an address of this computer. Check --host.`);
    default:
      return error;
  }
}
