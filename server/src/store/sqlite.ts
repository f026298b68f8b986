import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";
import { Kysely } from "kysely";
import { StoreError } from "./errors.ts";
import { migrate, refuseNewerSchema } from "./migrations.ts";
import { sqliteDialect } from "./sqlite-dialect.ts";
import { cannotOpen, damaged, isDenied, lockedOrDamaged, withLogFiles } from "./sqlite-errors.ts";
import type { Database, Tables } from "./tables.ts";

const BUSY_TIMEOUT_MS = 1000;
/** A larger file is not read through at start-up, which would then grow with the number of games. */
const CHECK_UP_TO_BYTES = 16 * 2 ** 20;

export function databaseFile(folder: string): string {
  return join(folder, "bvs.sqlite");
}

/** For a folder that must have a database already. Returns its file. */
export function requireDatabase(folder: string): string {
  if (isDenied(folder, constants.X_OK)) throw new StoreError(`This user may not open the data folder ${folder}.`);
  const file = databaseFile(folder);
  if (!existsSync(file)) throw new StoreError(`There is no database in ${folder}. Name its folder with --data.`);
  return file;
}

/** Opens or creates the database in a data folder. One that cannot be used is left as it was. */
export async function openDataFolder(folder: string): Promise<Database> {
  const file = databaseFile(folder);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK | constants.X_OK);
    const denied = withLogFiles(file).find((path) => isDenied(path, constants.R_OK | constants.W_OK));
    if (denied) throw new StoreError(`Cannot open the database ${file}: this user may not read and write ${denied}.`);
    if (existsSync(file)) openToRead(file).close();
    return await openSqlite(file);
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw lockedOrDamaged(file, error) ?? cannotWrite(folder, error);
  }
}

function cannotWrite(folder: string, cause: unknown): StoreError {
  return new StoreError(
    `Cannot write to the data folder ${folder} (${(cause as Error).message}). Mend that, or choose another with --data.`,
  );
}

export async function openSqlite(file: string): Promise<Database> {
  const connection = new DatabaseSync(file, { timeout: BUSY_TIMEOUT_MS });
  // Pages of twice the usual size make a busy commit fewer writes. Deleted names are overwritten.
  connection.exec("pragma page_size = 8192; pragma journal_mode = wal; pragma secure_delete = on");
  // On a Mac, a sync reaches the disk itself only with `fullfsync`.
  connection.exec("pragma synchronous = full; pragma fullfsync = on");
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
    throw cannotOpen(file, error);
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
  if (verdict !== "ok") throw damaged(file, verdict.split("\n").at(-1) ?? verdict);
}
