import { CLAIM_AFTER_MS } from "@bvs/shared/protocol/game";
import { describe, expect, test } from "vitest";
import { connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { INVITATION_MS } from "./deadlines.ts";

const clock = { initialSeconds: 100, incrementSeconds: 5 };

async function tableAt(request = { clock }) {
  const server = await testServer({ manualTime: true });
  return { server, time: server.time, ...(await seatTwo(server, request)) };
}

async function leave(player, stayer) {
  player.socket.close();
  await expect.poll(() => Object.values(stayer.events("game:updated").at(-1)?.game.absentMs ?? {})).toContain(0);
}

describe("clocks", () => {
  test("start once both sides have moved, charge whoever is to move, and add the increment", async () => {
    const table = await tableAt();
    const { time, id, builder, scheduler } = table;
    await time.advance(200_000);
    await playFirstRound(table);
    await time.advance(7000);
    const expected = { ...clock, remainingMs: { builder: 98_000, scheduler: 100_000 }, running: "scheduler" };
    expect((await builder.must("game:move", { id, ply: 2, servers: [1, 2] })).clock).toEqual(expected);
    await time.advance(1500);
    expect((await scheduler.watch(id)).clock.remainingMs).toEqual({ builder: 98_000, scheduler: 98_500 });
    expect(scheduler.events("game:moved").at(-1).clock).toEqual(expected);
  });

  test("fall on time for those who watch", async () => {
    const table = await tableAt();
    await playFirstRound(table);
    await table.time.advance(100_000);
    await expect
      .poll(() => table.scheduler.events("game:changed").at(-1).game)
      .toMatchObject({
        result: { winner: "scheduler", reason: "timeout" },
        clock: { running: null, remainingMs: { builder: 0 } },
      });
  });

  test("fall, and are stored, when nobody is connected", async () => {
    const table = await tableAt();
    const { server, id } = table;
    await playFirstRound(table);
    await server.stop();
    const { time, database } = await testServer({ data: server.data, manualTime: true });
    const status = async () =>
      (await database.selectFrom("games").selectAll().where("id", "=", id).execute())[0].status;
    await time.advance(99_000);
    expect(await status()).toBe("playing");
    await time.advance(3000);
    expect(await status()).toBe("finished");
  });

  test("refuse a move that comes after the fall, even before the timer has run", async () => {
    const table = await tableAt();
    await playFirstRound(table);
    await table.time.advance(99_999);
    table.time.jump(1);
    expect(await table.builder.move(table.id, 2, [1])).toBe("game-over");
    expect(await table.builder.watch(table.id)).toMatchObject({ result: { reason: "timeout" }, moves: { length: 2 } });
  });

  test("charge nothing for a stopped server, and at most 3 s for a sleeping one", async () => {
    const table = await tableAt();
    await playFirstRound(table);
    await table.time.advance(10_500);
    await table.server.stop();

    const after = await testServer({ data: table.server.data, manualTime: true });
    const builder = await connect(after, table.builder.identity);
    expect((await builder.watch(table.id)).clock.remainingMs.builder).toBe(89_500);
    after.time.jump(3_600_000);
    await after.time.advance(2000);
    expect((await builder.watch(table.id)).clock.remainingMs.builder).toBe(84_500);
  });
});

describe("an opponent who has gone", () => {
  test("is shown as absent, and as present again on coming back", async () => {
    const { server, time, id, builder, scheduler } = await tableAt({});
    expect((await builder.watch(id)).absentMs).toEqual({ builder: null, scheduler: null });
    await leave(scheduler, builder);
    await time.advance(5000);
    expect((await builder.watch(id)).absentMs).toEqual({ builder: null, scheduler: 5000 });
    await (await connect(server, scheduler.identity)).watch(id);
    await expect.poll(() => builder.events("game:updated").at(-1).game.absentMs.scheduler).toBeNull();
  });

  test("loses on a claim, but only after the stated time", async () => {
    const table = await tableAt({});
    const { time, id, builder, scheduler } = table;
    await playFirstRound(table);
    await time.advance(2 * CLAIM_AFTER_MS);
    expect(await scheduler.outcome("game:claim", { id })).toBe("conflict");
    await leave(builder, scheduler);
    await time.advance(CLAIM_AFTER_MS - 1);
    expect(await scheduler.outcome("game:claim", { id })).toBe("conflict");
    await time.advance(1);
    await scheduler.must("game:claim", { id });
    expect((await scheduler.watch(id)).result).toEqual({ winner: "scheduler", reason: "timeout" });
  });

  test("is left to a running clock", async () => {
    const table = await tableAt();
    await playFirstRound(table);
    await leave(table.builder, table.scheduler);
    await table.time.advance(CLAIM_AFTER_MS);
    expect(await table.scheduler.outcome("game:claim", { id: table.id })).toBe("conflict");
  });

  test("before both have moved, leaves a game that can be aborted", async () => {
    const { time, id, builder, scheduler } = await tableAt();
    await builder.move(id, 0, [1]);
    await leave(scheduler, builder);
    await time.advance(CLAIM_AFTER_MS);
    await builder.must("game:claim", { id });
    expect(await builder.watch(id)).toMatchObject({ status: "aborted", result: null });
  });
});

test("an invitation that nobody takes expires", async () => {
  const before = await testServer({ manualTime: true });
  const bea = await newPlayer(before, "Bea");
  const { id } = (await bea.must("game:create", { rules: { size: 3, alpha: 1 }, role: "builder" })).game;
  await before.database
    .updateTable("uptime")
    .set({ ms: INVITATION_MS - 1000 })
    .execute();
  await before.stop();

  const after = await testServer({ data: before.data, manualTime: true });
  const viewer = await connect(after, null);
  expect((await viewer.watch(id)).status).toBe("waiting");
  await after.time.advance(1000);
  expect((await viewer.watch(id)).status).toBe("aborted");
});
