import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";
import { Kysely } from "kysely";
import { StoreError } from "./errors.ts";
import { migrate, refuseNewerSchema } from "./migrations.ts";
import { sqliteDialect } from "./sqlite-dialect.ts";
import type { Database, Tables } from "./tables.ts";

const BUSY_TIMEOUT_MS = 1000;
/** A larger file is not read through at start-up, which would then grow with the number of games. */
const CHECK_UP_TO_BYTES = 16 * 2 ** 20;

export function databaseFile(folder: string): string {
  return join(folder, "bvs.sqlite");
}

/** Opens or creates the database in a data folder. One that cannot be used is left as it was. */
export async function openDataFolder(folder: string): Promise<Database> {
  const file = databaseFile(folder);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    if (existsSync(file)) accessSync(file, constants.R_OK | constants.W_OK);
  } catch (error) {
    throw cannotWrite(folder, error);
  }
  if (existsSync(file)) openToRead(file).close();
  try {
    return await openSqlite(file);
  } catch (error) {
    throw cannotWrite(folder, error);
  }
}

function cannotWrite(folder: string, cause: unknown): StoreError {
  return new StoreError(
    `Cannot write to the data folder ${folder} (${(cause as Error).message}). Choose another with --data.`,
  );
}

export async function openSqlite(file: string): Promise<Database> {
  const connection = new DatabaseSync(file, { timeout: BUSY_TIMEOUT_MS });
  // Pages of twice the usual size make a busy commit fewer writes. Deleted names are overwritten.
  connection.exec(
    "pragma page_size = 8192; pragma journal_mode = wal; pragma synchronous = full; pragma secure_delete = on",
  );
  const database = new Kysely<Tables>({ dialect: sqliteDialect(connection) });
  await migrate(database);
  return database;
}

/** Opens a database that this version can use, without changing a byte of it. */
export function openToRead(file: string): DatabaseSyncInstance {
  let connection: DatabaseSyncInstance | undefined;
  try {
    connection = new DatabaseSync(file, { readOnly: true, timeout: BUSY_TIMEOUT_MS });
    inspect(connection, file);
    return connection;
  } catch (error) {
    connection?.close();
    if (error instanceof StoreError) throw error;
    throw new StoreError(
      `The database ${file} is damaged (${(error as Error).message}). ` +
        "Move the whole folder away, and put a backup in a new, empty one as bvs.sqlite.",
    );
  }
}

function inspect(connection: DatabaseSyncInstance, file: string): void {
  const tables = connection.prepare("select name from sqlite_schema where type = 'table'").all();
  if (tables.length === 0) return;
  if (!tables.some(({ name }) => name === "schema_version")) {
    throw new StoreError(`${file} is another program's database. Choose another folder with --data.`);
  }
  refuseNewerSchema(connection.prepare("select max(version) as version from schema_version").get().version);
  if (statSync(file).size > CHECK_UP_TO_BYTES) return;
  const verdict: string = connection.prepare("pragma quick_check(1)").get().quick_check;
  if (verdict !== "ok") throw new Error(verdict.split("\n").at(-1));
}
