import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { MISSING_DAEMONS } from "../testing/daemons.ts";
import { seatApart, serve, useDaemons } from "../testing/several-servers.ts";
import { tcpProxy } from "../testing/tcp-proxy.ts";
import { call } from "../testing/test-client.ts";

describe.skipIf(MISSING_DAEMONS.length > 0)("with a PostgreSQL that half works", () => {
  const { emptyDatabase } = useDaemons();
  const health = async (server) => (await call(server, "GET /healthz")).status;

  async function session(url) {
    const client = new pg.Client(url).on("error", () => {});
    await client.connect();
    onTestFinished(() => client.end());
    return async (text) => (await client.query(text)).rows;
  }
  const WAITING = "select pid from pg_stat_activity where wait_event_type = 'Lock'";

  test("when a server freezes inside its heartbeat's transaction, another plays on, and so does it on waking", async () => {
    const url = await emptyDatabase();
    const [one, holder, query] = await Promise.all([serve(url), session(url), session(url)]);
    const two = await serve(url);
    const { id, builder, scheduler } = await seatApart(two, one);

    // Both heartbeats wait for the row. The first in line is frozen, and then gets it.
    two.child.kill("SIGSTOP");
    await holder("begin; select * from uptime for update");
    await expect.poll(() => query(WAITING)).toHaveLength(1);
    const [{ pid }] = await query(WAITING);
    one.child.kill("SIGSTOP");
    two.child.kill("SIGCONT");
    onTestFinished(() => void one.child.kill("SIGCONT"));
    await holder("commit");
    const frozen = () => query(`select state from pg_stat_activity where pid = ${pid}`);
    await expect.poll(frozen).toEqual([{ state: "idle in transaction" }]);

    await expect.poll(frozen).toEqual([]);
    await expect.poll(() => health(two)).toBe(200);
    expect(await builder.move(id, 0, [1, 2, 3])).toBe("ok");
    one.child.kill("SIGCONT");
    await expect.poll(() => scheduler.move(id, 1, [1, 2])).toBe("ok");
  });

  test("a statement that waits too long is cancelled in the database, and not merely given up on", async () => {
    const url = await emptyDatabase();
    const [server, holder, query] = await Promise.all([serve(url), session(url), session(url)]);
    await holder("begin; select * from uptime for update");
    await expect.poll(server.output).toContain("canceling statement due to statement timeout");
    expect((await query(WAITING)).length).toBeLessThanOrEqual(1);
    await holder("commit");
    await expect.poll(() => health(server)).toBe(200);
  });

  test("when every open connection goes silent and new ones work, play resumes", async () => {
    const proxy = await tcpProxy(await emptyDatabase());
    const server = await serve(proxy.url);
    const { id, builder, scheduler } = await seatApart(server, server);
    // Fills the pool.
    await Promise.all(Array.from({ length: 40 }, () => builder.call("GET /api/players/me/games")));
    proxy.silence();
    const reads = Promise.all([1, 2, 3].map(() => builder.call("GET /api/players/me/games")));
    await expect.poll(() => health(server)).toBe(503);
    await expect.poll(() => health(server), { timeout: 30_000 }).toBe(200);
    expect((await reads).map(({ status }) => status)).toEqual([503, 503, 503]);
    await expect.poll(() => builder.move(id, 0, [1, 2, 3])).toBe("ok");
    const [game] = await Promise.all([builder.playOut(id), scheduler.playOut(id)]);
    expect(game.status).toBe("finished");
  });
});
