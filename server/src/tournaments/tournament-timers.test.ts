import { expect, test } from "vitest";
import { INLINE_WORKERS } from "../testing/inline-workers.ts";
import { TestClass } from "../testing/test-class.ts";
import { breakTable } from "../testing/test-database.ts";
import { testServer } from "../testing/test-server.ts";
import { BETWEEN_ROUNDS_MS } from "./tournament-timers.ts";

test.each([
  ["hangs", () => new Promise(() => {})],
  ["fails", () => Promise.reject(new Error("No pairing."))],
])("a class whose pairing %s holds up neither another's rounds and deadline nor its own desk", async (_, stuck) => {
  const pair = (request) =>
    request.entrants.length === 3 && request.earlier.length > 0 ? stuck() : INLINE_WORKERS.pair(request);
  const server = await testServer({ manualTime: true, workers: { ...INLINE_WORKERS, pair } });
  const deadline = server.services.environment.date() + BETWEEN_ROUNDS_MS + 4000;
  const slow = await TestClass.open(server, 3, { autoStart: true });
  await slow.drawRounds(1);
  await server.time.advance(2000);
  const quick = await TestClass.open(server, 4, { autoStart: true });
  await quick.drawRounds(1);
  const homework = await TestClass.open(server, 0, { format: "gauntlet", deadline });

  await server.time.advance(BETWEEN_ROUNDS_MS + 4000);
  await expect.poll(async () => (await quick.must("GET")).rounds).toHaveLength(2);
  await expect.poll(async () => (await homework.must("GET")).status).toBe("finished");
  expect((await slow.desk()).tournament.rounds).toHaveLength(1);
});

test("games that could not follow the host's word do so once the store is back", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 2);
  const { id, builder } = await room.firstMatch();
  const mend = await breakTable(server.database, "game_events", "insert");
  expect((await room.call("PATCH", { paused: true })).status).toBe(503);
  await mend();
  await server.time.advance(2000);
  await expect.poll(async () => (await builder.watch(id)).paused).toBe(true);
});
