import { expect, test } from "vitest";
import { TestClass } from "../testing/test-class.ts";
import { connect, newPlayer } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { LOOK_MS } from "./screens.ts";

/** Follows a screen. Each call of the result lets time pass, and returns what was sent meanwhile. */
async function follow(server, client, request) {
  const { view } = await client.must("tournament:watch", request);
  let seen = 0;
  async function news() {
    await server.time.advance(2 * LOOK_MS);
    // An answer comes after whatever was sent before it.
    await client.ask("game:unwatch", { id: "none" });
    const sent = client.events("tournament:changed").slice(seen);
    seen += sent.length;
    return Object.assign({}, ...sent.map(({ changes, error }) => changes ?? { error }));
  }
  return { view, news };
}

test("the desk is sent nothing while nothing changes, and then only the fields that did", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 4, { rounds: 3 });
  await room.drawRounds(1);
  const { id, builder } = await room.firstMatch();
  const { view, news } = await follow(server, room.host, { id: room.id, screen: "desk" });
  expect(view).toMatchObject({ latestRound: { number: 2 }, earlierRound: null, live: { length: 2 } });
  expect(view.tournament).not.toHaveProperty("rounds");
  expect(await news()).toEqual({});

  await builder.move(id, 0, [1]);
  expect(await news()).toEqual({ live: [expect.objectContaining({ id, ply: 1 }), expect.anything()] });
  builder.socket.close();
  await expect.poll(() => server.services.peers.isOnline(builder.id)).toBe(false);
  expect(Object.keys(await news())).toEqual(["entrants"]);
  await room.must("PATCH", { name: "Week 2" });
  expect(await news()).toEqual({ tournament: expect.objectContaining({ name: "Week 2" }), log: expect.anything() });

  const earlier = await room.host.must("tournament:watch", { id: room.id, screen: "desk", round: 0 });
  expect(earlier.view.earlierRound).toMatchObject({ number: 1, finished: true });
  await room.host.must("tournament:unwatch", { id: room.id });
  await room.must("PATCH", { name: "Week 3" });
  expect(await news()).toEqual({});
});

test("a projector needs no player, is sent no ids, and follows what another server does", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(await testServer({ data: server.data }), 0);
  await room.list("Ada=secret-id", "Not Here=2");
  const request = { id: room.id, screen: "projector", key: (await room.desk()).projectorKey };
  const { view, news } = await follow(server, await connect(server, null), request);
  expect(view.entrants).toBe(0);

  const ada = await room.pick("Ada");
  await room.admit("Ben");
  const joined = await news();
  expect(joined).toMatchObject({ entrants: 2, joined: ["Ben", "Ada"] });
  const { id } = await room.firstMatch();
  const started = await news();
  expect(started).toMatchObject({ round: 1, liveGames: 1, boards: [{ moves: [] }] });
  await room.playRound([ada]);
  const finished = await news();
  expect(finished).toMatchObject({ leaders: [{ name: "Ben" }, { name: "Ada" }], margins: [0, 1, 0, 1, 0, 0, 0] });
  expect(JSON.stringify([view, joined, started, finished])).not.toMatch(
    new RegExp(`secret-id|Not Here|${ada.id}|${id}`),
  );
  const masked = await room.host.must("tournament:watch", { ...request, nicknames: true });
  expect(JSON.stringify(masked)).not.toMatch(/"Ada"|"Ben"/);
});

test("an open screen goes dark when its right to it is taken away", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 0);
  const hall = await newPlayer(server, "Hall");
  await room.call("POST /hosts", (await room.call("POST /keys")).body, hall);
  const desk = await follow(server, hall, { id: room.id, screen: "desk" });
  const key = (await room.desk()).projectorKey;
  const projector = await follow(server, await connect(server, null), { id: room.id, screen: "projector", key });
  const own = await follow(server, room.host, { id: room.id, screen: "desk" });

  await room.must("DELETE /hosts");
  await room.admit("Secret");
  expect(await desk.news()).toEqual({ error: expect.objectContaining({ code: "forbidden" }) });
  expect(await projector.news()).toMatchObject({ joined: ["Secret"] });
  await room.call("POST /projector-keys");
  expect(await projector.news()).toEqual({ error: expect.objectContaining({ code: "forbidden" }) });
  await room.call("DELETE");
  expect((await own.news()).error.code).toBe("not-found");
  expect([await desk.news(), await projector.news()]).toEqual([{}, {}]);
});
