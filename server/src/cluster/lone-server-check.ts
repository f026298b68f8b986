import type { Environment } from "../runtime/environment.ts";
import { repeat } from "../runtime/repeat.ts";
import { othersAreConnected } from "../store/postgres.ts";
import type { Database } from "../store/tables.ts";
import { type Cluster, ROLL_CALL_MS } from "./cluster.ts";

/** For a server with no Redis. While others share its database it is deaf to them, and must take nobody for absent. */
export function watchForOthers(database: Database, cluster: Cluster, environment: Environment): void {
  let alone = true;
  cluster.connect({ isUp: () => alone, publish: () => {} });
  repeat(environment, "look for other servers", ROLL_CALL_MS, async () => {
    const others = await othersAreConnected(database);
    if (others && alone) environment.log.warn("another server is using this database; give every server --redis-url");
    alone = !others;
  });
}
