import type { Game, GameId } from "@bvs/shared/protocol/game";
import pg from "pg";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { type ServerProcess, serveProcess } from "./bvs-process.ts";
import { type Daemon, startPostgres, startRedis } from "./daemons.ts";
import { temporaryFolder } from "./folders.ts";
import { newPlayer, type TestClient } from "./test-client.ts";
import { schemaUrl } from "./test-database.ts";

interface TwoServers {
  readonly one: ServerProcess;
  readonly two: ServerProcess;
  query(text: string, values?: unknown[]): Promise<unknown[]>;
}

interface Daemons {
  postgres(): Daemon;
  redis(): Daemon;
  emptyDatabase(): Promise<string>;
  twoServers(): Promise<TwoServers>;
}

/** A PostgreSQL and a Redis for the tests of one `describe`. */
export function useDaemons(): Daemons {
  let postgres: Daemon;
  let redis: Daemon;
  let schemas = 0;
  beforeAll(async () => {
    [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  });
  afterAll(() => Promise.all([postgres.remove(), redis.remove()]));
  const emptyDatabase = (): Promise<string> => schemaUrl(postgres.url, `cluster_${++schemas}`);

  return {
    postgres: () => postgres,
    redis: () => redis,
    emptyDatabase,
    async twoServers(): Promise<TwoServers> {
      const url = await emptyDatabase();
      const flags = ["--redis-url", redis.url];
      const [one, two] = await Promise.all([serve(url, ...flags), serve(url, ...flags)]);
      const pool = new pg.Pool({ connectionString: url }).on("error", () => {});
      onTestFinished(() => pool.end());
      return { one, two, query: async (text, values) => (await pool.query(text, values)).rows };
    },
  };
}

export async function serve(url: string, ...flags: string[]): Promise<ServerProcess> {
  const server = await serveProcess(temporaryFolder(), ["--database-url", url, "--rate-limits", "off", ...flags]);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

/** A game with its Builder on one server and its Scheduler on another. */
export async function seatApart(
  one: ServerProcess,
  two: ServerProcess,
  request: object = {},
): Promise<{ id: GameId; builder: TestClient; scheduler: TestClient }> {
  const [builder, scheduler] = await Promise.all([newPlayer(one, "Bea"), newPlayer(two, "Sam")]);
  const { game } = await builder.must("game:create", { rules: { size: 3, alpha: 2 }, role: "builder", ...request });
  await scheduler.must("game:join", { id: game.id });
  return { id: game.id, builder, scheduler };
}

export function plies(client: TestClient): number[] {
  return client.events("game:moved").map(({ ply }) => ply);
}

export function absence(client: TestClient): Game["absentMs"] | undefined {
  return client.events("game:updated").at(-1)?.game.absentMs;
}
