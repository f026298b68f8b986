import { CompiledQuery } from "kysely";
import { type Database, isSqlite, type Tables } from "./tables.ts";

/** Keeps a statement within every database's limit on parameters, and the number of different statements small. */
const MOST_ROWS = 64;

type Insert<Table extends keyof Tables> = (transaction: Database, rows: readonly Tables[Table][]) => Promise<void>;

/** An insert for the path that every move takes. Building its text once saves more than running it costs. */
export function rowInserter<Table extends keyof Tables>(
  table: Table,
  columns: readonly (keyof Tables[Table] & string)[],
  onConflict = "",
): Insert<Table> {
  const texts = new Map<number, string>();

  function text(count: number, numbered: boolean): string {
    const key = numbered ? count : -count;
    let parameter = 0;
    const row = (): string => `(${columns.map(() => (numbered ? `$${++parameter}` : "?"))})`;
    const built =
      texts.get(key) ?? `insert into ${table} (${columns}) values ${Array.from({ length: count }, row)} ${onConflict}`;
    texts.set(key, built);
    return built;
  }

  return async (transaction, rows) => {
    const numbered = !isSqlite(transaction);
    for (let from = 0; from < rows.length; from += MOST_ROWS) {
      const some = rows.slice(from, from + MOST_ROWS);
      const values: unknown[] = [];
      for (const row of some) for (const column of columns) values.push(row[column]);
      await transaction.executeQuery(CompiledQuery.raw(text(some.length, numbered), values));
    }
  };
}
