import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import { SqliteDialect, type SqliteStatement } from "kysely";

const MAX_CACHED_STATEMENTS = 500;

/** Kysely expects the interface of better-sqlite3, and this driver has that of `node:sqlite`. */
export function sqliteDialect(connection: DatabaseSyncInstance): SqliteDialect {
  const statements = new Map<string, SqliteStatement>();

  function prepare(sql: string): SqliteStatement {
    // Taking the write lock at the start makes a second process wait its turn instead of failing half way.
    const statement = connection.prepare(sql === "begin" ? "begin immediate" : sql);
    return {
      reader: statement.columns().length > 0,
      all: (parameters) => statement.all(...parameters),
      run: (parameters) => statement.run(...parameters),
      iterate: (parameters) => statement.iterate(...parameters),
    };
  }

  return new SqliteDialect({
    database: {
      close(): void {
        // The driver's own close leaves the write-ahead log behind, and a copy of the main file would lack it.
        connection.exec("pragma wal_checkpoint(truncate)");
        connection.close();
      },
      get inTransaction() {
        return connection.isTransaction;
      },
      prepare(sql) {
        if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
        const statement = statements.get(sql) ?? prepare(sql);
        statements.set(sql, statement);
        return statement;
      },
    },
  });
}
