import { expect, test } from "vitest";
import { TestClass } from "../testing/test-class.ts";
import { connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { MAX_OPEN_GAMES, MAX_SOCKETS, RATES } from "./limits.ts";

const invitation = { rules: { size: 3, alpha: 2 }, role: "builder" };
const times = (count, action) => Promise.all(Array.from({ length: count }, (_, n) => action(n)));

test("200 students behind one address all get in, and only the one who floods is slowed", async () => {
  const server = await testServer({ rateLimits: true });
  const [{ id, builder: flooder }, ...others] = await times(100, () => seatTwo(server));
  const [flood] = await Promise.all([
    times(3 * RATES.requests.points, () => flooder.outcome("game:watch", { id })),
    ...others.map(playFirstRound),
  ]);
  expect(new Set(flood)).toEqual(new Set(["ok", "rate-limited"]));
});

test("a player's sockets share one rate, which is off for load tests", async () => {
  for (const rateLimits of [true, false]) {
    const server = await testServer({ rateLimits });
    const { id, builder } = await seatTwo(server);
    const tabs = await times(4, () => connect(server, builder.identity));
    const outcomes = await times(2 * RATES.requests.points, (n) => tabs[n % 4].outcome("game:watch", { id }));
    expect(outcomes.includes("rate-limited")).toBe(rateLimits);
  }
});

test("a player has a limited number of sockets and of open games", async () => {
  const server = await testServer({ rateLimits: true });
  const pat = await newPlayer(server, "Pat");
  await times(MAX_SOCKETS - 1, () => connect(server, pat.identity));
  await expect(connect(server, pat.identity)).rejects.toMatchObject({ data: { code: "rate-limited" } });

  const [{ game }] = await times(MAX_OPEN_GAMES, () => pat.must("game:create", invitation));
  expect((await pat.ask("game:create", invitation)).error.message).toContain(`${MAX_OPEN_GAMES} games open`);
  await pat.must("game:resign", { id: game.id });
  expect(await pat.outcome("game:create", invitation)).toBe("ok");
});

test("a rematch, a challenge and a gauntlet's game all count against the one limit on new games", async () => {
  const server = await testServer({ rateLimits: true });
  const room = await TestClass.open(server, 1, { format: "gauntlet" });
  await room.must("POST /rounds");
  const [pat] = room.students;
  const begun = await room.begin(pat);
  let { id } = (await pat.must("game:create", { ...invitation, opponent: "balanced" })).game;
  for (let made = 2; made < RATES.games.points; made++) {
    await pat.must("game:resign", { id });
    await pat.must("game:rematch", { id });
    await pat.must("game:rematch", { id });
    id = (await pat.watch(id)).next;
  }
  await pat.must("game:resign", { id });
  expect(await pat.outcome("game:rematch", { id })).toBe("rate-limited");
  expect(await pat.outcome("game:create", invitation)).toBe("rate-limited");
  expect(await pat.outcome("game:stage", { ...invitation, builder: "random", scheduler: "random" })).toBe(
    "rate-limited",
  );
  expect(await pat.outcome("challenge:start", { id: "take-one-back" })).toBe("rate-limited");
  expect((await room.call("POST /games", { stage: 1 }, pat)).status).toBe(429);
  expect(await room.begin(pat)).toBe(begun);

  const other = await TestClass.open(server, 2);
  await times(RATES.games.points, () => server.services.limits.spend("games", other.host.id));
  expect((await other.call("POST /rounds")).status).toBe(429);
});

test.each([
  [false, 429],
  [true, 200],
])(
  "with trustProxy %s, a forwarded address gets %i once the proxy's own has used up its rate",
  async (trustProxy, status) => {
    const server = await testServer({ rateLimits: true, trustProxy });
    await times(RATES.players.points, () => server.services.limits.spend("players", "127.0.0.1"));
    const response = await fetch(`${server.url}/api/players`, {
      method: "POST",
      headers: { "content-type": "application/json", "x-forwarded-for": "203.0.113.9" },
      body: JSON.stringify({ name: "Pat" }),
    });
    expect(response.status).toBe(status);
  },
);
