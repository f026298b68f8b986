import type { DatabaseSyncInstance } from "@photostructure/sqlite";
import {
  type DatabaseConnection,
  type Driver,
  SqliteDialect,
  type SqliteDialectConfig,
  SqliteDriver,
  type SqliteStatement,
} from "kysely";

const MAX_CACHED_STATEMENTS = 500;

/** Kysely's own driver wakes every waiting query each time the connection is free, which a burst makes quadratic. */
class QueueingDriver extends SqliteDriver {
  private connection: DatabaseConnection | undefined;
  private taken = false;
  private readonly waiting: (() => void)[] = [];

  override async acquireConnection(): Promise<DatabaseConnection> {
    if (this.taken) await new Promise<void>((resolve) => this.waiting.push(resolve));
    this.taken = true;
    this.connection ??= await super.acquireConnection();
    return this.connection;
  }

  override async releaseConnection(): Promise<void> {
    const next = this.waiting.shift();
    this.taken = next !== undefined;
    next?.();
  }
}

class QueueingDialect extends SqliteDialect {
  constructor(private readonly config: SqliteDialectConfig) {
    super(config);
  }

  override createDriver(): Driver {
    return new QueueingDriver(this.config);
  }
}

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

  return new QueueingDialect({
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
