import { type Compilable, CompiledQuery } from "kysely";
import type { Database } from "./tables.ts";

/**
 * A frequent query whose text is built once. `build` is called with stand-ins, and must use each of its arguments
 * once, in order, and no other parameter.
 */
export function prepared<Args extends unknown[], Row>(
  database: Database,
  build: (...args: Args) => Compilable<Row>,
): (...args: Args) => Promise<Row[]> {
  const standIns = Array.from({ length: build.length }, (_, index) => index);
  const { sql, parameters } = build(...(standIns as Args)).compile();
  if (String(parameters) !== String(standIns))
    throw new Error(`A prepared query does not take its arguments in order: ${sql}`);
  return async (...args) => (await database.executeQuery<Row>(CompiledQuery.raw(sql, args))).rows;
}
