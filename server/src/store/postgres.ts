import { Kysely, PostgresDialect, sql } from "kysely";
import type pg from "pg";
import { StoreError } from "./errors.ts";
import { migrate } from "./migrations.ts";
import { FOR_BULK_WORK, postgresPool, withoutSecrets } from "./postgres-pool.ts";
import type { Database, Tables } from "./tables.ts";

const NOT_PERMITTED = "42501";

function databaseOn(pool: pg.Pool): Database {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
}

export async function openPostgres(url: string, pool: pg.Pool = postgresPool(url)): Promise<Database> {
  const migrating = databaseOn(postgresPool(url, FOR_BULK_WORK));
  try {
    await migrate(migrating);
    return databaseOn(pool);
  } catch (error) {
    if (error instanceof StoreError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const advice =
      code === NOT_PERMITTED
        ? "Its user must be able to create tables: make it the database's owner"
        : "Check --database-url";
    throw new StoreError(`Cannot use the database at ${withoutSecrets(url)} (${message || code}). ${advice}.`);
  } finally {
    await migrating.destroy();
  }
}

/** The same for every server of one database, by whatever address they reach it. */
export async function databaseId(database: Database): Promise<string> {
  const { rows } = await sql<{ id: string }>`select current_database() || '.' || 'uptime'::regclass::oid as id`.execute(
    database,
  );
  return rows[0]?.id ?? "";
}
