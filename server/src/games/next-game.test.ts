import { expect, test } from "vitest";
import { newPlayer, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";

test("a match swaps roles, and the higher score as Scheduler wins it", async () => {
  const { id, builder: bea, scheduler: sam } = await seatTwo(await testServer(), { match: true });
  const [first] = await Promise.all([bea.playOut(id), sam.playOut(id, () => [])]);
  expect(first).toMatchObject({ score: 0, match: { leg: 1, result: null } });
  expect(bea.events("game:changed").at(-1).game.next).toBe(first.next);
  expect([bea, sam].map((player) => player.events("game:assigned"))).toEqual([
    [{ id: first.next }],
    [{ id: first.next }],
  ]);
  expect(await bea.outcome("game:rematch", { id })).toBe("conflict");

  const [second] = await Promise.all([bea.playOut(first.next), sam.playOut(first.next)]);
  expect(second).toMatchObject({
    players: { builder: { name: "Sam" }, scheduler: { name: "Bea" } },
    match: { leg: 2, first: { id, score: 0 }, result: { winner: 1, forfeit: false } },
    next: null,
  });
});

test("resigning the first game forfeits the match", async () => {
  const { id, builder } = await seatTwo(await testServer(), { match: true });
  await builder.must("game:resign", { id });
  expect(await builder.watch(id)).toMatchObject({ next: null, match: { result: { winner: 0, forfeit: true } } });
});

test("a rematch needs both players, swaps their roles, and is made once", async () => {
  const { id, builder: bea, scheduler: sam } = await seatTwo(await testServer());
  expect(await bea.outcome("game:rematch", { id })).toBe("conflict");
  await bea.must("game:resign", { id });
  await bea.must("game:rematch", { id });
  await bea.must("game:rematch", { id });
  expect(await sam.watch(id)).toMatchObject({ rematchOffer: "builder", next: null });

  await Promise.all([sam, sam, bea].map((player) => player.must("game:rematch", { id })));
  const { next } = await bea.watch(id);
  expect(await bea.watch(next)).toMatchObject({ status: "playing", players: { builder: { name: "Sam" } } });
  expect((await bea.call("GET /api/players/me/games")).body.games).toHaveLength(2);
});

test("a bot accepts a rematch at once, in the same roles, and makes its first move", async () => {
  const pat = await newPlayer(await testServer(), "Pat");
  const { id } = (await pat.must("game:create", { rules: { size: 2, alpha: 1 }, role: "scheduler", opponent: "proof" }))
    .game;
  await pat.playOut(id);
  await pat.must("game:rematch", { id });
  const again = await pat.playOut((await pat.watch(id)).next);
  expect(again).toMatchObject({ status: "finished", players: { builder: { bot: "proof" } } });
});
