import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { call, connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";
import { breakTable, POSTGRES_URL } from "../testing/test-database.ts";
import { testServer } from "../testing/test-server.ts";

// Two servers on one database share no memory, so only the log's key can settle their races.
describe.each([1, 2])("races on %i server(s) have exactly one winner", (count) => {
  async function servers() {
    const first = await testServer({ manualTime: true });
    return [first, count === 1 ? first : await testServer({ data: first.data, manualTime: true })];
  }

  test("two tabs that send different moves", async () => {
    const [here, there] = await servers();
    const { id, builder } = await seatTwo(here);
    const tab = await connect(there, builder.identity);
    await tab.watch(id);
    const outcomes = await Promise.all([builder.move(id, 0, [1]), tab.move(id, 0, [2])]);
    expect(outcomes.toSorted()).toEqual(["ok", "wrong-ply"]);
    const stored = [outcomes.indexOf("ok") + 1];
    expect([builder, tab][outcomes.indexOf("wrong-ply")].events("game:moved")).toEqual([
      { id, ply: 0, servers: stored },
    ]);
    for (const client of [builder, tab]) expect((await client.watch(id)).moves).toEqual([stored]);
  });

  test("ten people who take one seat", async () => {
    const all = await servers();
    const host = await newPlayer(all[0], "Host");
    const { id } = (await host.must("game:create", { rules: { size: 3, alpha: 1 }, role: "builder" })).game;
    const guests = await Promise.all(Array.from({ length: 10 }, (_, n) => newPlayer(all[n % 2], `Guest ${n}`)));
    const outcomes = await Promise.all(guests.map((guest) => guest.outcome("game:join", { id })));
    expect(outcomes.toSorted()).toEqual(["ok", ...Array(9).fill("seat-taken")]);
    expect((await host.watch(id)).players.scheduler.id).toBe(guests[outcomes.indexOf("ok")].id);
  });

  test("a move that meets a timeout", async () => {
    const [here, there] = await servers();
    const table = await seatTwo(here, { clock: { initialSeconds: 1, incrementSeconds: 0 } });
    const { id, builder } = table;
    await playFirstRound(table);
    await (await connect(there, null)).watch(id);
    for (const { time } of new Set([here, there])) await time.advance(999);
    const [outcome] = await Promise.all([builder.move(id, 2, [1]), there.time.advance(1)]);
    const { moves, result } = await builder.watch(id);
    expect([
      ["ok", 3, null],
      ["game-over", 2, { winner: "scheduler", reason: "timeout" }],
    ]).toContainEqual([outcome, moves.length, result]);
  });
});

describe("a failing store", () => {
  test("refuses as unavailable, stops the clocks, and lets play go on once it is back", async () => {
    const server = await testServer({ manualTime: true });
    const table = await seatTwo(server, { clock: { initialSeconds: 10, incrementSeconds: 0 } });
    const { id, builder, scheduler } = table;
    await playFirstRound(table);

    const mends = [await breakTable(server.database, "uptime", "update")];
    for (const table of ["game_events", "players"]) mends.push(await breakTable(server.database, table, "insert"));
    expect(await builder.move(id, 2, [1])).toBe("unavailable");
    expect((await call(server, "POST /api/players", { name: "Pat" })).status).toBe(503);
    await server.time.advance(60_000);
    expect((await call(server, "GET /healthz")).status).toBe(503);
    expect(await scheduler.watch(id)).toMatchObject({ status: "playing", moves: { length: 2 } });
    expect(scheduler.events("game:moved")).toHaveLength(1);

    for (const mend of mends) await mend();
    await server.time.advance(1000);
    expect(await builder.move(id, 2, [1])).toBe("ok");
    expect((await call(server, "GET /healthz")).status).toBe(200);
  });

  // Only SQLite can be told that its disk is full.
  test.runIf(!POSTGRES_URL)("on a full disk, keeps exactly the games that it acknowledged", async () => {
    const server = await testServer();
    const pat = await newPlayer(server, "Pat");
    const create = () => pat.outcome("game:create", { rules: { size: 3, alpha: 1 }, role: "builder" });
    await sql`pragma max_page_count = 1`.execute(server.database);
    const outcomes = [];
    for (let attempt = 0; attempt < 40; attempt++) outcomes.push(await create());
    expect(new Set(outcomes)).toEqual(new Set(["ok", "unavailable"]));
    for (const table of ["games", "seats", "game_events"]) {
      const rows = await server.database.selectFrom(table).selectAll().execute();
      expect(rows).toHaveLength(outcomes.filter((outcome) => outcome === "ok").length);
    }
    await sql`pragma max_page_count = 100000`.execute(server.database);
    expect(await create()).toBe("ok");
  });

  test("applies nothing of a change that fails half way", async () => {
    const server = await testServer();
    const { id, builder, scheduler } = await seatTwo(server, { rules: { size: 1, alpha: 1 }, match: true });
    await builder.move(id, 0, [1]);
    const mend = await breakTable(server.database, "seats", "insert");
    expect(await scheduler.move(id, 1, [1])).toBe("unavailable");
    expect(await builder.watch(id)).toMatchObject({ status: "playing", moves: [[1]], next: null });
    await mend();
    expect(await scheduler.move(id, 1, [1])).toBe("ok");
    expect(await builder.watch(id)).toMatchObject({ status: "finished", next: expect.any(String) });
  });
});
