import { REQUEST_SCHEMAS } from "@bvs/shared/protocol/schemas";
import { describe, expect, test } from "vitest";
import { connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { MAX_MESSAGE_BYTES } from "./gateway.ts";

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), {});

describe("a request that makes no sense", () => {
  test("is refused, whatever it is, and the game goes on", async () => {
    const table = await seatTwo(await testServer());
    const { id, builder } = table;
    const valid = {
      id,
      ply: 0,
      servers: [1],
      rules: { size: 3, alpha: 1 },
      role: "builder",
      builder: "proof",
      scheduler: "greedy",
    };
    const payloads = [
      ...[null, undefined, 7, "text", true, [], [valid], {}, Buffer.from("bytes")],
      { ...valid, extra: nested(1000) },
      { ...valid, extra: "x".repeat(100_000) },
      { ...valid, servers: Array(100_000).fill(1) },
      ...["a\0b", "", 7, { toString: 1 }, "' or 1=1 --"].map((bad) => ({ id: bad, ply: 0, servers: [1] })),
    ];
    for (const name of Object.keys(REQUEST_SCHEMAS)) {
      for (const payload of payloads)
        expect([name, await builder.outcome(name, payload)]).toEqual([name, "bad-request"]);
    }
    for (const name of ["game:nonsense", "error", "__proto__", "constructor", 7]) {
      expect(await builder.outcome(name, valid)).toBe("bad-request");
    }
    for (const bad of ["__proto__", "constructor"]) expect(await builder.move(bad, 0, [1])).toBe("not-found");
    for (const bad of [{ ply: -1 }, { ply: "0" }, { servers: [1.5] }, { servers: ["1"] }, { servers: 1 }]) {
      expect(await builder.outcome("game:move", { ...valid, ...bad })).toBe("bad-request");
    }
    await playFirstRound(table);
  });

  test("is told what is wrong with it", async () => {
    const pat = await newPlayer(await testServer(), "Pat");
    const refusal = async (request) =>
      (await pat.ask("game:create", { rules: { size: 3, alpha: 1 }, role: "builder", ...request })).error.message;
    expect(await refusal({ rules: { size: 65, alpha: 1 } })).toBe(
      'Size must be a whole number from 1 to 64. (in "rules")',
    );
    expect(await refusal({ rules: undefined })).toContain("rules");
    expect(await refusal({ clock: { initialSeconds: 0, incrementSeconds: 0 } })).toContain("clock.initialSeconds");
    expect(await refusal({ opponent: "oracle" })).toContain("balanced");
  });

  test("is not carried out without a callback", async () => {
    const { id, builder } = await seatTwo(await testServer());
    builder.socket.emit("game:resign", { id });
    builder.socket.emit("game:move");
    expect((await builder.watch(id)).status).toBe("playing");
    expect(builder.events("server:refused").map(({ error }) => error.code)).toEqual(["bad-request", "bad-request"]);
  });

  test("closes only its own connection if it is too large to read", async () => {
    const server = await testServer();
    const table = await seatTwo(server);
    const pat = await newPlayer(server, "Pat");
    await expect(pat.ask("game:watch", { id: "x".repeat(MAX_MESSAGE_BYTES) })).rejects.toThrow("disconnected");
    await playFirstRound(table);
  });
});

test("a spectator who knows every public id cannot act for a player", async () => {
  const server = await testServer();
  const { id, builder } = await seatTwo(server);
  const eve = await newPlayer(server, "Eve");
  const pretender = await connect(server, { player: builder.identity.player, token: builder.id });
  expect(pretender.events("server:hello")[0].player).toBeNull();
  const request = { id, ply: 0, servers: [1], player: builder.id, playerId: builder.id, role: "builder" };
  const before = await eve.watch(id);
  for (const name of ["game:move", "game:resign", "game:claim", "game:rematch"]) {
    expect(await eve.outcome(name, request)).toBe("not-a-player");
    expect(await pretender.outcome(name, request)).toBe("unauthorized");
  }
  expect(await eve.watch(id)).toEqual(before);
  await builder.must("game:resign", { id });
  expect(await eve.outcome("game:rematch", request)).toBe("not-a-player");
});

test("no token reaches another player, the log or the store, and no seed reaches anyone", async () => {
  const server = await testServer();
  const { id, builder, scheduler } = await seatTwo(server);
  await Promise.all([builder.playOut(id), scheduler.playOut(id)]);
  const stored = await Promise.all(
    ["players", "tokens", "game_events"].map((table) => server.database.selectFrom(table).selectAll().execute()),
  );
  expect(server.logged.join()).toContain(id);
  expect(JSON.stringify([scheduler.received, server.logged, stored])).not.toContain(builder.identity.token);
  expect(JSON.stringify(scheduler.received)).not.toContain("seed");
});

test.each([
  ["our own page", {}, (url) => ({ origin: url }), true],
  ["another site", {}, () => ({ origin: "https://other.example" }), false],
  ["another site's tag, which sends no origin", {}, () => ({ "sec-fetch-site": "cross-site" }), false],
  ["our own page's request with no origin", {}, () => ({ "sec-fetch-site": "same-origin" }), true],
  ["a sandboxed page", {}, () => ({ origin: "null" }), false],
  ["the public address", { publicUrl: "https://bvs.example" }, () => ({ origin: "https://bvs.example" }), true],
  ["a forwarded host", {}, () => ({ origin: "https://a.example", "x-forwarded-host": "a.example" }), false],
  [
    "a trusted proxy's host",
    { trustProxy: true },
    () => ({ origin: "https://a.example", "x-forwarded-host": "a.example" }),
    true,
  ],
])("the origin check, for %s", async (_, options, headers, allowed) => {
  const server = await testServer(options);
  for (const transport of ["websocket", "polling"]) {
    const attempt = connect(server, null, { transports: [transport], extraHeaders: headers(server.url) });
    expect(
      await attempt.then(
        () => true,
        () => false,
      ),
    ).toBe(allowed);
  }
});

test.each([
  ["", 200],
  ["&j=0", 403],
  ["&j=", 403],
  ["&%6a=0", 403],
])("a handshake is refused if it asks for JSONP: %s", async (query, status) => {
  const { url } = await testServer();
  expect((await fetch(`${url}/socket.io/?EIO=4&transport=polling${query}`)).status).toBe(status);
});
