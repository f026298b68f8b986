import { randomUUID } from "node:crypto";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { StoreError } from "./errors.ts";
import { migrate } from "./migrations.ts";
import type { Database, Tables } from "./tables.ts";

const NOT_PERMITTED = "42501";
const CONNECTIONS = 8;
/** A database that has gone silent must become a refusal, and not a wait without end. */
const PATIENCE_MS = 10_000;

export function postgresPool(url: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: `bvs ${randomUUID()}`,
    max: CONNECTIONS,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
    keepAlive: true,
    // Every bigint here is a date or a count, which a number holds exactly.
    types: {
      getTypeParser: (id, format) => (id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id, format)),
    },
  });
  // A broken connection fails its query, which is reported there, and the pool replaces it.
  const ignore = (): void => {};
  return pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

export async function openPostgres(url: string, pool: pg.Pool = postgresPool(url)): Promise<Database> {
  const database = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  try {
    await migrate(database);
    return database;
  } catch (error) {
    await database.destroy();
    if (error instanceof StoreError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const advice =
      code === NOT_PERMITTED
        ? "Its user must be able to create tables: make it the database's owner"
        : "Check --database-url";
    throw new StoreError(`Cannot use the database at ${withoutSecrets(url)} (${message || code}). ${advice}.`);
  }
}

export function withoutSecrets(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

/** The same for every server of one database, by whatever address they reach it. */
export async function databaseId(database: Database): Promise<string> {
  const { rows } = await sql<{ id: string }>`select current_database() || '.' || 'uptime'::regclass::oid as id`.execute(
    database,
  );
  return rows[0]?.id ?? "";
}

/** Every server writes a heartbeat each second, so one that is alive has a connection that was busy just now. */
export async function othersAreConnected(database: Database): Promise<boolean> {
  const { rows } = await sql`
    select from pg_stat_activity
    where datname = current_database() and state_change > now() - interval '5 seconds'
      and application_name like 'bvs %' and application_name <> current_setting('application_name')`.execute(database);
  return rows.length > 0;
}
