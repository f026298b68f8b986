import { copyFileSync } from "node:fs";
import { basename } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { Kysely, PostgresDialect } from "kysely";
import { migrate } from "../store/migrations.ts";
import { postgresPool } from "../store/postgres-pool.ts";
import { databaseFile } from "../store/sqlite.ts";
import type { Tables } from "../store/tables.ts";
import { temporaryFolder } from "./folders.ts";
import { POSTGRES_URL, schemaUrl } from "./test-database.ts";

/** A data folder that holds a released database. Where the suite runs on PostgreSQL, its rows are there, unmigrated. */
export async function releasedData(fixture: URL, schema: number): Promise<string> {
  const data = temporaryFolder();
  copyFileSync(fixture, databaseFile(data));
  if (!POSTGRES_URL) return data;

  const source = new DatabaseSync(databaseFile(data));
  const pool = postgresPool(await schemaUrl(POSTGRES_URL, basename(data)));
  const target = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  await migrate(target, schema);
  await target.deleteFrom("uptime").execute();
  const tables = source.prepare("select name from sqlite_schema where type = 'table' and name <> 'schema_version'");
  for (const { name } of tables.all()) {
    const rows = source.prepare(`select * from ${name}`).all();
    if (rows.length > 0)
      await target
        .insertInto(name)
        .values(rows.map((row) => ({ ...row })))
        .execute();
  }
  source.close();
  await target.destroy();
  return data;
}
