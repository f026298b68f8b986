import { sql } from "kysely";
import { StoreError } from "./errors.ts";
import { lockFolder } from "./folder-lock.ts";
import { openPostgres } from "./postgres.ts";
import { FOR_BULK_WORK, postgresPool } from "./postgres-pool.ts";
import { rowInserter } from "./row-inserter.ts";
import { openDataFolder, requireDatabase } from "./sqlite.ts";
import type { Database, Tables } from "./tables.ts";

const PAGE = 2000;

type Table = Exclude<keyof Tables, "schema_version">;

/** Copies a data folder into an empty PostgreSQL database, whole or not at all. Returns each table's count of rows. */
export async function importFolder(folder: string, url: string): Promise<Record<string, number>> {
  requireDatabase(folder);
  const source = await openDataFolder(folder);
  let unlock: (() => void) | undefined;
  try {
    unlock = lockFolder(folder);
    const target = await openPostgres(url, postgresPool(url, FOR_BULK_WORK));
    const copying = source.transaction().execute((from) => target.transaction().execute((to) => copyAll(from, to)));
    return await copying.finally(() => target.destroy());
  } catch (error) {
    throw error instanceof StoreError ? error : new StoreError(`Nothing was imported: ${(error as Error).message}.`);
  } finally {
    unlock?.();
    await source.destroy();
  }
}

async function copyAll(from: Database, to: Database): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  await to.deleteFrom("uptime").execute();
  for (const { name, columns } of await from.introspection.getTables()) {
    if (name === "schema_version") continue;
    const table = name as Table;
    if ((await countOf(to, table)) > 0)
      throw new StoreError("The PostgreSQL database is in use already. Import into an empty one.");
    const insert = rowInserter(
      table,
      columns.map((column) => column.name as never),
    );
    for (let after = -1; ; ) {
      const page = sql<{
        rowid: number;
      }>`select rowid, * from ${sql.table(table)} where rowid > ${after} order by rowid limit ${PAGE}`;
      const { rows } = await page.execute(from);
      if (rows.length === 0) break;
      await insert(to, rows as never[]);
      after = rows.at(-1)?.rowid ?? after;
    }
    counts[table] = await countOf(to, table);
    if (counts[table] !== (await countOf(from, table)))
      throw new Error(`the copy of ${table} has the wrong number of rows`);
  }
  return counts;
}

async function countOf(database: Database, table: Table): Promise<number> {
  return (
    await database
      .selectFrom(table)
      .select(({ fn }) => fn.countAll<number>().as("count"))
      .executeTakeFirstOrThrow()
  ).count;
}
