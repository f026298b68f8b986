import { REQUEST_SCHEMAS } from "@bvs/shared/protocol/schemas";
import { expect, test } from "vitest";
import { tournamentRoutes } from "../http/tournament-routes.ts";
import { afterNextAppend, beforeNextAppend } from "../testing/races.ts";
import { TestClass } from "../testing/test-class.ts";
import { call, connect, newPlayer } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";

// Written out from docs/protocol.md, and not read from the server's own table.

const ENTRANTS = ["entrant", "withdrawn"];
const OUTSIDERS = ["replaced", "outsider", "formerHost"];
const EVERYONE = ["host", ...ENTRANTS, "removed", ...OUTSIDERS];

/** A running gauntlet with one of each kind of caller, all but the outsiders with a game of their own begun. */
async function cast(server, format = "gauntlet") {
  const room = await TestClass.open(server, 6, { format, nicknames: true });
  const [entrant, withdrawn, removed, replaced, other] = room.students;
  const [outsider, formerHost] = await Promise.all(["Outsider", "Former host"].map((name) => newPlayer(server, name)));
  await room.call("POST /hosts", (await room.call("POST /keys")).body, formerHost);
  await room.must("DELETE /hosts");
  if (format === "gauntlet") await room.must("POST /rounds");
  const games =
    format === "gauntlet" ? await Promise.all(room.students.map((student) => room.begin(student, { stage: 1 }))) : [];
  await room.withdraw(withdrawn);
  await room.change(removed, { status: "removed" });
  await room.change(replaced, { released: true });
  await room.admit("Next device", { place: "seat-3" });
  const { key } = (await room.call("POST /keys")).body;
  const callers = { host: room.host, entrant, withdrawn, removed, replaced, outsider, formerHost };
  return {
    room,
    callers,
    other,
    key,
    games: { entrant: games[0], withdrawn: games[1], removed: games[2], replaced: games[3] },
  };
}

const swissRound = async ({ room }) => (await room.must("POST /rounds")) && { round: 0, match: 0, decision: "draw" };

/** Ends the gauntlet after a game with a mistake in it, and returns that as a topic. */
async function mistake({ room, other }) {
  const game = await room.begin(other, { stage: 0 });
  await other.playOut(game, () => []);
  await room.must("POST /end");
  await expect.poll(async () => (await room.entry(other)).debrief.reviewing).toBe(false);
  return { game, ply: (await room.entry(other)).debrief.turningPoint.moves.length };
}

async function asked(scene) {
  await scene.room.call("PUT /topic", await mistake(scene));
  return { question: (await scene.room.entry(scene.other)).question.number, servers: [] };
}

async function revealed(scene) {
  await asked(scene);
  await scene.room.call("POST /topic/reveal");
  return { answer: 0, shown: 1 };
}

/** Each route, who may call it, and its body. */
const ROUTES = [
  ["GET /", EVERYONE],
  ["POST /", EVERYONE, () => ({ name: "Another", format: "swiss", rules: { size: 2, alpha: 2 } })],
  ["POST /door", EVERYONE, ({ room }) => ({ code: room.code })],
  ["POST /join", [...ENTRANTS, ...OUTSIDERS], ({ room }) => ({ code: room.code })],
  ["GET /:id", ["host", ...ENTRANTS]],
  ["GET /:id/entry", [...ENTRANTS, "removed"]],
  ["POST /:id/not-me", ENTRANTS],
  ["POST /:id/games", ["entrant"], () => ({ stage: 0 })],
  ["POST /:id/hosts", ["host", ...OUTSIDERS], ({ key }) => ({ key })],
  ["POST /:id/hosts", ["host"], () => ({ key: "a-guess" })],
  ["PATCH /:id/entrants/:me", ENTRANTS, () => ({ status: "withdrawn" })],
  ["PATCH /:id/entrants/:me", [], () => ({ status: "active" })],
  ["PATCH /:id/entrants/:me", [], () => ({ status: "withdrawn", name: "Mine" })],
  ["PATCH /:id/entrants/:player", ["host"], () => ({ status: "withdrawn" })],
  ["PATCH /:id/entrants/:player", ["host"], () => ({ released: true })],
  ["GET /:id/desk", ["host"]],
  ["GET /:id/results.csv", ["host"]],
  ["PATCH /:id", ["host"], () => ({ paused: true })],
  ["PUT /:id/students", ["host"], () => ({ students: [{ name: "Ada" }] })],
  ["POST /:id/rounds", ["host"], () => ({}), "swiss"],
  ["POST /:id/decisions", ["host"], swissRound, "swiss"],
  ["GET /:id/grid", ["host"]],
  ["POST /:id/resets", ["host"], ({ other }) => ({ entrant: other.id, stage: 1 })],
  ["PUT /:id/extensions/:student", [], () => ({ deadline: null })],
  ["PUT /:id/topic", ["host"], mistake],
  ["POST /:id/topic/answers", ENTRANTS, asked],
  ["POST /:id/topic/reveal", ["host"], asked],
  ["PUT /:id/topic/line", ["host"], revealed],
  ["DELETE /:id/topic", ["host"], asked],
  ["POST /:id/end", ["host"]],
  ["POST /:id/copies", ["host"]],
  ["POST /:id/keys", ["host"]],
  ["POST /:id/projector-keys", ["host"]],
  ["DELETE /:id/hosts", ["host"]],
  ["DELETE /:id", ["host"]],
];

test("the table below has every route and every request", async () => {
  const { stack } = tournamentRoutes((await testServer()).services, () => "");
  const served = stack.map(({ route }) => `${route.stack[0].method.toUpperCase()} ${route.path}`);
  expect(new Set(ROUTES.map(([route]) => route.replace(":me", ":player")))).toEqual(new Set(served));
  const elsewhere = ["game:create", "game:stage", "challenge:start", "game:unwatch", "tournament:unwatch"];
  expect(new Set([...REQUESTS.map(([name]) => name), ...elsewhere])).toEqual(new Set(Object.keys(REQUEST_SCHEMAS)));
});

test.each(ROUTES.map(([route, allowed, body, format]) => ({ route, allowed, body, format })))(
  "$route is for $allowed, and changes nothing for the others",
  async ({ route, allowed, body, format }) => {
    const server = await testServer();
    const scene = await cast(server, format);
    const { room, callers, other } = scene;
    const sent = await body?.(scene);
    const path = (caller) =>
      route
        .replace(" ", " /api/tournaments")
        .replace(":id", room.id)
        .replace(":me", caller?.id)
        .replace(":student", "0")
        .replace(":player", other.id);
    const log = () => server.database.selectFrom("tournament_events").selectAll().orderBy("seq").execute();

    const before = await log();
    expect((await call(server, path(), sent)).status).toBe(401);
    for (const name of EVERYONE.filter((name) => !allowed.includes(name))) {
      const { status, body: answer } = await callers[name].call(path(callers[name]), sent);
      expect([403, 404, 409], name).toContain(status);
      if (name !== "host" && !route.endsWith("/hosts")) expect(status, name).toBe(403);
      expect(JSON.stringify(answer)).not.toContain("Student");
    }
    expect(await log()).toEqual(before);

    for (const name of allowed) {
      const { status, body: answer } = await callers[name].call(path(callers[name]), sent);
      expect(status, name).toBe(200);
      if (name !== "host" && route !== "POST /:id/hosts")
        expect(JSON.stringify(answer), name).not.toMatch(/Student [56]/);
    }
  },
);

const ownGame = ({ games }, name) => ({ id: games[name] ?? games.entrant });

/** Each request, who may make it, and its payload. Games' own requests are made of a tournament's game. */
const REQUESTS = [
  ["tournament:watch", ["host"], ({ room }) => ({ id: room.id, screen: "desk" })],
  ["tournament:watch", ["host"], ({ room, projectorKey: key }) => ({ id: room.id, screen: "desk", key })],
  ["tournament:watch", ["host"], ({ room }) => ({ id: room.id, screen: "projector" })],
  ["tournament:watch", ["host"], ({ room, key }) => ({ id: room.id, screen: "projector", key })],
  [
    "tournament:watch",
    [...EVERYONE, "nobody"],
    ({ room, projectorKey: key }) => ({ id: room.id, screen: "projector", key }),
  ],
  ["game:watch", [...EVERYONE, "nobody"], ownGame],
  ["game:join", [...ENTRANTS, "removed"], ownGame],
  ["game:move", ENTRANTS, (scene, name) => ({ ...ownGame(scene, name), ply: 0, servers: [1] })],
  ["game:resign", ENTRANTS, ownGame],
  ["game:claim", [], ownGame],
  ["game:rematch", [], ownGame],
  ["challenge:hint", [], ownGame],
];

test.each(REQUESTS.map(([request, allowed, payload]) => ({ request, allowed, payload })))(
  "$request is for $allowed",
  async ({ request, allowed, payload }) => {
    const server = await testServer();
    const scene = await cast(server);
    const { projectorKey } = await scene.room.desk();
    const callers = Object.entries({ ...scene.callers, nobody: await connect(server, null) });
    const refusedFirst = callers.toSorted(([a], [b]) => allowed.includes(a) - allowed.includes(b));
    const admitted = [];
    for (const [name, caller] of refusedFirst)
      if ((await caller.ask(request, payload({ ...scene, projectorKey }, name))).ok) admitted.push(name);
    expect(admitted.sort()).toEqual(allowed.toSorted());
  },
);

test("a projector's key opens no route, and a removed student sees no one else's standing", async () => {
  const server = await testServer();
  const { room, callers } = await cast(server);
  const { projectorKey: key } = await room.desk();
  expect((await room.call("POST /hosts", { key }, callers.outsider)).status).toBe(403);
  expect((await call(server, `GET /api/tournaments/${room.id}/desk`, undefined, key)).status).toBe(401);
  expect(
    JSON.stringify([await room.entry(callers.entrant), await room.call("GET", undefined, callers.entrant)]),
  ).not.toContain(key);
  const nobody = await connect(server, null);
  expect(await nobody.outcome("tournament:watch", { id: room.id, screen: "projector" })).toBe("unauthorized");
  expect((await room.entry(callers.removed)).leaders).toEqual([]);
  expect((await room.entry(callers.entrant)).leaders).toHaveLength(3);
});

test("a right that is taken away during a request does not outlast it", async () => {
  const server = await testServer();
  const { room, callers, key } = await cast(server);
  const { hosting } = (await testServer({ data: server.data })).services;
  const closeOthers = () => hosting.removeOtherHosts(room.host.id, room.id);
  expect((await room.call("POST /hosts", { key: "a-guess" }, callers.entrant)).status).toBe(403);
  beforeNextAppend(closeOthers);
  expect((await room.call("POST /hosts", { key }, callers.outsider)).status).toBe(403);

  for (const [race, status] of [
    [beforeNextAppend, 403],
    [afterNextAppend, 200],
  ]) {
    await room.call("POST /hosts", (await room.call("POST /keys")).body, callers.outsider);
    race(closeOthers);
    const answer = await room.call("PATCH", { name: "Mine" }, callers.outsider);
    expect([answer.status, JSON.stringify(answer)]).toEqual([status, expect.not.stringContaining("Student")]);
  }
});
