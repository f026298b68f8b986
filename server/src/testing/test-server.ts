import { fileURLToPath } from "node:url";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { systemEnvironment } from "../runtime/environment.ts";
import { type RunningServer, type ServerOptions, startServer } from "../server.ts";
import { Store } from "../store/store.ts";
import type { Database } from "../store/tables.ts";
import { temporaryFolder } from "./folders.ts";
import { INLINE_WORKERS } from "./inline-workers.ts";
import { ManualTime } from "./manual-time.ts";
import { testDatabase } from "./test-database.ts";

export interface TestServer extends RunningServer {
  readonly data: string;
  readonly database: Database;
  readonly store: Store;
  /** Drives the server if it was started with `manualTime`. */
  readonly time: ManualTime;
  readonly logged: readonly string[];
}

interface TestOptions extends Partial<ServerOptions> {
  readonly data?: string;
  readonly manualTime?: boolean;
  readonly date?: () => number;
}

/** A real server, in this process, that stops when the test ends. */
export async function testServer({
  data = temporaryFolder(),
  manualTime,
  date = Date.now,
  ...options
}: TestOptions = {}): Promise<TestServer> {
  const { database, isBusy } = await testDatabase(data);
  const store = new Store(database);
  const time = new ManualTime(async () => {
    do await store.settled();
    while (isBusy());
  });
  const startedAt = Date.now();
  const logged: string[] = [];
  const log = pino({}, { write: (line: string) => logged.push(line) });
  const server = await startServer({
    store,
    environment: { ...systemEnvironment(log), date, ...(manualTime && { time, date: () => startedAt + time.now() }) },
    workers: INLINE_WORKERS,
    port: 0,
    host: "127.0.0.1",
    publicUrl: null,
    rateLimits: false,
    trustProxy: false,
    metricsToken: null,
    clientFolder: fileURLToPath(new URL("../../../dist/client", import.meta.url)),
    ...options,
  });
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= server.stop();
    return stopping;
  };
  onTestFinished(stop);
  return { ...server, stop, data, database, store, time, logged };
}
