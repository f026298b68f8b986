import { expect, test } from "vitest";
import { call, newPlayer, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { UNLIST_AFTER_MS } from "./deadlines.ts";

const rules = { size: 3, alpha: 2 };

async function lobby(server) {
  const { open, live } = (await call(server, "GET /api/lobby")).body;
  return { open: open.map(({ id }) => id), live: live.map(({ id }) => id) };
}

test("the lobby shows only what its creator listed, until it ends", async () => {
  const server = await testServer();
  await seatTwo(server);
  const bea = await newPlayer(server, "Bea");
  await bea.must("game:create", { rules, role: "builder" });
  const { id } = (await bea.must("game:create", { rules, role: "builder", listed: true })).game;
  expect(await lobby(server)).toEqual({ open: [id], live: [] });
  await (await newPlayer(server, "Sam")).must("game:join", { id });
  expect(await lobby(server)).toEqual({ open: [], live: [id] });
  await bea.must("game:resign", { id });
  expect(await lobby(server)).toEqual({ open: [], live: [] });
});

test("an invitation is hidden while its creator is away, and an idle game leaves the lobby but can go on", async () => {
  const server = await testServer({ manualTime: true });
  const bea = await newPlayer(server, "Bea");
  const invitation = (await bea.must("game:create", { rules, role: "builder", listed: true })).game.id;
  const { id, builder } = await seatTwo(server, { listed: true });
  await bea.must("game:unwatch", { id: invitation });
  expect(await lobby(server)).toEqual({ open: [], live: [id] });
  await bea.watch(invitation);
  expect(await lobby(server)).toEqual({ open: [invitation], live: [id] });

  await server.time.advance(UNLIST_AFTER_MS + 2000);
  expect(await lobby(server)).toEqual({ open: [], live: [] });
  expect(await builder.move(id, 0, [1])).toBe("ok");
});

test("my games come newest first, in pages, each once, and nobody else's", async () => {
  const server = await testServer();
  await seatTwo(server);
  const pat = await newPlayer(server, "Pat");
  const made = await Promise.all(Array.from({ length: 45 }, () => pat.must("game:create", { rules, role: "builder" })));

  const first = (await pat.call("GET /api/players/me/games")).body;
  const second = (await pat.call(`GET /api/players/me/games?before=${first.next}`)).body;
  const games = [...first.games, ...second.games];
  expect(second.next).toBeNull();
  expect(games.map(({ id }) => id).sort()).toEqual(made.map(({ game }) => game.id).sort());
  expect(games).toEqual(games.toSorted((a, b) => b.createdAt - a.createdAt));
  expect(games[0]).toMatchObject({ rules, par: 2, status: "waiting", players: { builder: { name: "Pat" } } });
});
