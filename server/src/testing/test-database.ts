import { basename } from "node:path";
import { sql } from "kysely";
import { inject } from "vitest";
import { openPostgres } from "../store/postgres.ts";
import { postgresPool } from "../store/postgres-pool.ts";
import { openDataFolder } from "../store/sqlite.ts";
import type { Database } from "../store/tables.ts";

export const POSTGRES_URL = inject("postgresUrl");

export interface TestDatabase {
  readonly database: Database;
  /** Whether a query is on its way. SQLite answers at once. */
  isBusy(): boolean;
}

/** The address of a schema of its own in a PostgreSQL database. */
export async function schemaUrl(url: string, name: string): Promise<string> {
  const schema = name.toLowerCase().replace(/\W/g, "_");
  const pool = postgresPool(url);
  await pool.query(`create schema if not exists ${schema}`).finally(() => pool.end());
  return `${url}?options=-csearch_path%3D${schema}`;
}

/** The database that stands for a data folder, in whichever kind the suite is being run against. */
export async function testDatabase(folder: string): Promise<TestDatabase> {
  if (!POSTGRES_URL) return { database: await openDataFolder(folder), isBusy: () => false };
  const url = await schemaUrl(POSTGRES_URL, basename(folder));
  const pool = postgresPool(url);
  return {
    database: await openPostgres(url, pool),
    isBusy: () => pool.idleCount < pool.totalCount || pool.waitingCount > 0,
  };
}

/** Makes every change of the given kind to a table fail, and returns the way to mend it. */
export async function breakTable(
  database: Database,
  table: string,
  change: "insert" | "update",
): Promise<() => Promise<unknown>> {
  const name = `fault_${table}_${change}`;
  const run = (text: string): Promise<unknown> => sql.raw(text).execute(database);
  if (!POSTGRES_URL) {
    await run(`create trigger ${name} before ${change} on ${table} begin select raise(fail, 'broken'); end`);
    return () => run(`drop trigger ${name}`);
  }
  await run(`create function ${name}() returns trigger language plpgsql as $$ begin raise exception 'broken'; end $$`);
  await run(`create trigger ${name} before ${change} on ${table} for each row execute function ${name}()`);
  return () => run(`drop function ${name} cascade`);
}
