import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import pg from "pg";

const CONNECTIONS = 8;
const CONNECT_MS = 10_000;
/** How much longer than a statement may run a connection may stay silent. */
const SILENCE_MARGIN_MS = 2000;

/** PostgreSQL keeps these itself, so they hold even while this process is frozen. */
export interface Timeouts {
  readonly statementMs: number;
  /** A transaction's locks hold up every other server's writes. */
  readonly idleInTransactionMs: number;
}

const FOR_PLAY: Timeouts = { statementMs: 10_000, idleInTransactionMs: 3000 };
/** For a migration or an import, which may rewrite every row. */
export const FOR_BULK_WORK: Timeouts = { statementMs: 600_000, idleInTransactionMs: 60_000 };

export function postgresPool(url: string, { statementMs, idleInTransactionMs }: Timeouts = FOR_PLAY): pg.Pool {
  const name = `bvs ${randomUUID()}`;
  const pool = new pg.Pool({
    connectionString: url,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    // Every bigint here is a date or a count, which a number holds exactly.
    types: {
      getTypeParser: (id, format) => (id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id, format)),
    },
    async onConnect(client): Promise<void> {
      // A broken connection fails its query, which is reported there, and the pool replaces it.
      client.on("error", ignore);
      destroyWhenSilent((client as pg.Client).connection.stream as Socket, statementMs + SILENCE_MARGIN_MS);
      // A pooler would refuse the timeouts as start-up parameters. The name is what `Store.otherServers` counts.
      await client.query(
        `select set_config('statement_timeout', $1, false),
          set_config('idle_in_transaction_session_timeout', $2, false),
          set_config('application_name', concat($3::text, ' ', hashtext(current_schema())), false)`,
        [statementMs, idleInTransactionMs, name],
      );
    },
  });
  return pool.on("error", ignore);
}

function ignore(): void {}

/** The driver's own timeout would hand such a connection back to the pool. */
function destroyWhenSilent(socket: Socket, ms: number): void {
  socket.setTimeout(ms, () => socket.destroy(new Error(`PostgreSQL sent nothing for ${ms / 1000} s`)));
}

export function withoutSecrets(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}
