import { parseRecord } from "@bvs/shared/game/record";
import { describe, expect, test } from "vitest";
import { call, connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { networkHost } from "./addresses.ts";

const refused = (status, code) => ({ status, body: { error: { code, message: expect.any(String) } } });

describe("players", () => {
  test("get a cleaned name, and a blank, long or missing one is refused", async () => {
    const server = await testServer();
    const { body } = await call(server, "POST /api/players", { name: "  Zoe\u0308\u202e <b>\0 " });
    expect(body).toEqual({ player: { id: expect.any(String), name: "Zoë <b>" }, token: expect.any(String) });
    for (const bad of [
      { name: " " },
      { name: "\u200b" },
      { name: "x".repeat(61) },
      { name: 7 },
      {},
      [],
      null,
      undefined,
    ]) {
      expect(await call(server, "POST /api/players", bad)).toEqual(refused(400, "bad-request"));
    }
  });

  test("need their token", async () => {
    const server = await testServer();
    for (const route of ["GET /api/players/me/games", "PATCH /api/players/me", "POST /api/players/me/transfers"]) {
      for (const token of [undefined, "wrong"]) {
        expect(await call(server, route, undefined, token)).toEqual(refused(401, "unauthorized"));
      }
    }
  });

  test("carry their identity to another device with a code that works once, and keep it on the first", async () => {
    const server = await testServer();
    const { id, builder } = await seatTwo(server);
    const { code } = (await builder.call("POST /api/players/me/transfers")).body;
    const { body: identity } = await call(server, "POST /api/players/transfer", { code });
    expect(await (await connect(server, identity)).move(id, 0, [1])).toBe("ok");
    expect(await call(server, "POST /api/players/transfer", { code })).toEqual(refused(404, "not-found"));
    expect((await builder.call("GET /api/players/me/games")).status).toBe(200);
  });

  test("may ask for a code that lasts a week", async () => {
    let now = Date.now();
    const server = await testServer({ date: () => now });
    const player = await newPlayer(server, "Pat");
    async function statusAfter(days, body) {
      const { code } = (await player.call("POST /api/players/me/transfers", body)).body;
      now += days * 86_400_000;
      return (await call(server, "POST /api/players/transfer", { code })).status;
    }
    expect(await statusAfter(0.1, {})).toBe(404);
    expect(await statusAfter(6.9, { lasting: true })).toBe(200);
    expect(await statusAfter(7.1, { lasting: true })).toBe(404);
  });

  test("cannot use a code that has expired", async () => {
    const server = await testServer();
    const { code } = (await (await newPlayer(server, "Pat")).call("POST /api/players/me/transfers")).body;
    await server.database
      .updateTable("transfers")
      .set({ expires_at: Date.now() - 1 })
      .execute();
    expect(await call(server, "POST /api/players/transfer", { code })).toEqual(refused(404, "not-found"));
  });
});

test("anyone with its id can read a game and its record", async () => {
  const server = await testServer();
  const table = await seatTwo(server);
  await playFirstRound(table);
  expect((await call(server, `GET /api/games/${table.id}`)).body).toEqual({
    game: await table.builder.watch(table.id),
  });
  const { body: record } = await call(server, `GET /api/games/${table.id}/record`);
  expect(record).toEqual({
    format: "bvs-game/1",
    rules: { size: 3, alpha: 2 },
    moves: [
      [1, 2, 3],
      [1, 2],
    ],
  });
  expect(parseRecord(record).ok).toBe(true);
});

test("every error is JSON with a fitting status", async () => {
  const server = await testServer();
  for (const path of [
    "/api/games/nothing",
    "/api/games/nothing/record",
    "/api/nothing",
    "/assets/gone.js",
    "/metrics",
  ]) {
    expect(await call(server, `GET ${path}`)).toEqual(refused(404, "not-found"));
  }
  for (const id of ["%00", "%E0%A4%A"])
    expect(await call(server, `GET /api/games/${id}`)).toEqual(refused(400, "bad-request"));
  expect(await call(server, "POST /api/players", { name: "x".repeat(20_000) })).toEqual(refused(413, "bad-request"));
});

test("any page is the client, under a strict policy that still allows plain HTTP, and names its build", async () => {
  const server = await testServer();
  const response = await fetch(`${server.url}/game/anything`);
  const [{ build }] = (await connect(server, null)).events("server:hello");
  expect(build).not.toBe("dev");
  expect(await response.text()).toContain(`<meta name="bvs-build" content="${build}"`);
  const policy = response.headers.get("content-security-policy");
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/unsafe|upgrade-insecure/);
});

test("metrics are for whoever has their token", async () => {
  const server = await testServer({ metricsToken: "secret" });
  await seatTwo(server);
  expect(await call(server, "GET /metrics", undefined, "guess")).toEqual(refused(401, "unauthorized"));
  const report = await (await fetch(`${server.url}/metrics`, { headers: { authorization: "Bearer secret" } })).text();
  expect(report.split("\n")).toEqual(
    expect.arrayContaining(["bvs_sockets 2", "bvs_rooms 1", 'bvs_requests_total{outcome="ok"} 2']),
  );
});

test("the address for other devices is a real adapter's", () => {
  const adapter = (address, internal = false) => [{ family: "IPv4", address, internal }];
  const lo = adapter("127.0.0.1", true);
  expect(
    networkHost({ lo, docker0: adapter("172.17.0.1"), en1: adapter("169.254.3.4"), en0: adapter("192.0.2.7") }),
  ).toBe("192.0.2.7");
  expect(networkHost({ lo })).toBeNull();
});

test("assets are named by their content, cached for good, and compressed", async () => {
  const { url } = await testServer();
  const [, script] = /src="(\/assets\/index-[\w-]{8}\.js)"/.exec(await (await fetch(url)).text());
  const plain = await (await fetch(url + script, { headers: { "accept-encoding": "identity" } })).text();
  for (const encoding of ["br", "gzip"]) {
    const response = await fetch(url + script, { headers: { "accept-encoding": encoding } });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-encoding": encoding,
      "cache-control": expect.stringContaining("immutable"),
    });
    expect(await response.text()).toBe(plain);
  }
});
