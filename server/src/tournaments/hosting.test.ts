import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { TestClass } from "../testing/test-class.ts";
import { call, newPlayer } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";

const latestMatch = ({ rounds }) => rounds.at(-1).matches[0];

test("only the host runs it, and only its people see it", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 2);
  const [student, other] = room.students;
  const outsider = await newPlayer(server, "Outsider");
  const hostsOnly = [
    "POST /rounds",
    "POST /end",
    "POST /keys",
    "POST /copies",
    "GET /desk",
    "GET /results.csv",
    "PATCH",
    "DELETE",
  ];
  for (const route of hostsOnly)
    expect((await room.call(route, route === "PATCH" ? {} : undefined, student)).status, route).toBe(403);
  expect((await room.call(`PATCH /entrants/${other.id}`, { status: "withdrawn" }, student)).status).toBe(403);
  expect((await room.call("GET", undefined, student)).status).toBe(200);
  expect((await room.call("GET", undefined, outsider)).status).toBe(403);
  expect((await call(server, `GET /api/tournaments/${room.id}`)).status).toBe(401);

  const { id } = await room.firstMatch();
  expect((await call(server, "GET /api/lobby")).body.live).toEqual([]);
  expect((await outsider.watch(id)).status).toBe("playing");
  expect((await room.call("POST /hosts", { key: "guess" }, outsider)).status).toBe(403);
  await room.call("POST /hosts", (await room.call("POST /keys")).body, outsider);
  expect((await room.call("GET /desk", undefined, outsider)).body.live).toMatchObject([{ id, ply: 0 }]);
});

test("a pause stops clocks and moves, and play goes on after it", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 2, { clock: { initialSeconds: 10, incrementSeconds: 0 } });
  const { id, builder, scheduler } = await room.firstMatch();
  await builder.move(id, 0, [1, 2]);
  await scheduler.move(id, 1, [1]);
  await server.time.advance(3000);
  await room.must("PATCH", { paused: true });
  await server.time.advance(30_000);
  expect(await builder.move(id, 2, [1])).toBe("conflict");
  await room.must("PATCH", { paused: false });
  expect((await builder.watch(id)).clock).toMatchObject({ running: "builder", remainingMs: { builder: 7000 } });
  expect(await builder.move(id, 2, [1])).toBe("ok");
});

test("a decision is logged, and can be undone until the next round starts", async () => {
  const room = await TestClass.open(await testServer(), 2, { rounds: 2 });
  const { id, builder } = await room.firstMatch();
  const decide = (decision) => room.call("POST /decisions", { round: 0, match: 0, decision });
  expect((await decide("second")).body.tournament.rounds[0]).toMatchObject({
    finished: true,
    matches: [{ points: [0, 1] }],
  });
  expect(await builder.move(id, 0, [1])).toBe("conflict");
  expect((await decide(null)).body.tournament.rounds[0].finished).toBe(false);
  expect(await builder.move(id, 0, [1])).toBe("ok");

  await decide("draw");
  await room.must("POST /rounds");
  expect((await decide(null)).status).toBe(409);
  expect((await builder.watch(id)).status).toBe("aborted");
  const { log } = (await room.call("GET /desk")).body;
  expect(log.map(({ text }) => text).join("\n")).toMatch(/wins, by decision.\n.*undone.\n.*a draw, by decision/);
});

test("a removed student forfeits and is shut out, until let back in", async () => {
  const room = await TestClass.open(await testServer(), 2, { rounds: 2 });
  const { id, builder } = await room.firstMatch();
  expect(latestMatch(await room.must(`PATCH /entrants/${builder.id}`, { status: "removed" })).points).toEqual([1, 0]);
  expect((await builder.call("POST /api/tournaments/join", { code: room.code })).status).toBe(403);
  expect((await room.call(`PATCH /entrants/${builder.id}`, { status: "withdrawn" }, builder)).status).toBe(403);
  expect(latestMatch(await room.must(`PATCH /entrants/${builder.id}`, { status: "active" })).points).toBeNull();
  expect(await builder.move(id, 0, [1])).toBe("ok");
});

test("undoing the forfeit of a removal lets the student back in", async () => {
  const room = await TestClass.open(await testServer(), 2);
  const { builder } = await room.firstMatch();
  await room.must(`PATCH /entrants/${builder.id}`, { status: "removed" });
  const { standings, status } = await room.must("POST /decisions", { round: 0, match: 0, decision: null });
  expect([status, ...standings.map((row) => row.status)]).toEqual(["running", "active", "active"]);
});

test("a seat is given back on a new device, in the middle of a game and of a locked room", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 2);
  const { id, builder } = await room.firstMatch();
  await room.must("PATCH", { locked: true });
  await expect(room.admit("Stranger")).rejects.toThrow("locked");
  await room.must(`PATCH /entrants/${builder.id}`, { released: true, name: "Renamed" });

  const { places } = await room.door(builder);
  const borrowed = await room.admit("Borrowed phone", { place: places[0].place });
  await expect(room.admit("Too late", { place: places[0].place })).rejects.toThrow("409");
  expect(await builder.move(id, 0, [1])).toBe("not-a-player");
  expect((await borrowed.watch(id)).players.builder).toEqual({ id: borrowed.id, name: "Renamed" });
  expect((await room.playRound()).standings.map(({ player, points }) => [player.id, points])).toContainEqual([
    borrowed.id,
    0.5,
  ]);
});

test("namesakes stay apart, and nicknames hide names from all but the host", async () => {
  const room = await TestClass.open(await testServer(), 0, { nicknames: true });
  const [sam] = [await room.admit("Sam"), await room.admit("sam")];
  expect((await room.must("GET")).standings.map(({ player }) => player.name)).toEqual(["Sam", "sam (2)"]);
  const { id } = await room.firstMatch();
  const seen = JSON.stringify([(await room.call("GET", undefined, sam)).body, await sam.watch(id)]);
  expect(seen).not.toMatch(/"sam/i);
  expect(seen).toContain((await room.call("GET /entry", undefined, sam)).body.nickname);
});

test("codes forgive case, spaces and dashes, and one student's guessing shuts out only that student", async () => {
  const server = await testServer({ rateLimits: true });
  const room = await TestClass.open(server, 0);
  const guesser = await newPlayer(server, "Guesser");
  const statuses = [];
  for (const code of [...Array(10).fill("AAAAA\0"), room.code])
    statuses.push((await guesser.call("POST /api/tournaments/join", { code })).status);
  expect(statuses).toEqual([...Array(10).fill(404), 429]);
  await room.admit("Honest", { code: ` ${room.code.slice(0, 3).toLowerCase()} – ${room.code.slice(3)}` });
  expect((await room.must("GET")).standings).toHaveLength(1);
});

test("the export has ids, scores against par and links, and no formula", async () => {
  const server = await testServer({ publicUrl: "https://bvs.example.edu" });
  const room = await TestClass.open(server, 0);
  await room.must("PUT /students", {
    students: [
      { name: "Zoë", id: "00101" },
      { name: "Away", id: "=2+2" },
    ],
  });
  await room.admit("Phone", { place: "list-0" });
  const lazy = await room.admit('=HYPERLINK("x");@a');
  await room.must("POST /rounds");
  const { games } = latestMatch(await room.playRound([lazy]));

  const { body } = await room.call("GET /results.csv");
  expect(body).toMatch(/^\ufeffRank,.*\r\n/);
  const [zoe, second, away] = parse(body, { bom: true, columns: true });
  expect(zoe).toMatchObject({
    Rank: "1",
    Name: "Zoë",
    "Student ID": "00101",
    Points: "1",
    "Served as Scheduler": "2",
    "Par as Scheduler": "2",
    "Conceded as Builder": "0",
  });
  expect([zoe["Round 1 as Scheduler"], zoe["Round 1 as Builder"]].sort()).toEqual(
    games.map((id) => `https://bvs.example.edu/game/${id}`).sort(),
  );
  expect(second.Name).toBe(`'=HYPERLINK("x");@a`);
  expect(away).toMatchObject({ Name: "Away", "Student ID": "'=2+2", Status: "absent" });
});

test("the same set-up runs again, and deleting leaves no student's name", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0, { rounds: 4 });
  await room.must("PUT /students", { students: [{ name: "Zoë Listed" }] });
  await room.admit("Phone 1", { place: "list-0" });
  await room.admit("Phone 2", { name: "Ada Typed" });
  const { id, builder } = await room.firstMatch();
  const copy = await room.must("POST /copies");
  expect(copy).toMatchObject({ status: "open", plannedRounds: 4, standings: [] });
  expect((await builder.call("POST /api/tournaments/door", { code: copy.code })).body.places).toMatchObject([
    { name: "Zoë Listed" },
  ]);

  await room.host.call(`DELETE /api/tournaments/${copy.id}`);
  await room.call("DELETE");
  expect((await room.call("GET")).status).toBe(404);
  expect(await builder.watch(id)).toMatchObject({
    status: "aborted",
    players: { builder: { name: "Student" }, scheduler: { name: "Student" } },
  });
  const tables = ["players", "tournaments", "tournament_events", "members", "entrants", "games", "game_events"];
  const rows = await Promise.all(tables.map((table) => server.database.selectFrom(table).selectAll().execute()));
  const files = readdirSync(server.data).map((file) => readFileSync(join(server.data, file), "latin1"));
  const stored = JSON.stringify(rows) + files.join("");
  expect(stored).toContain("Phone 2");
  expect(stored).not.toMatch(/ Listed|Ada Typed/);
});

test("a class list is previewed over HTTP, and one past 5 MB is refused", async () => {
  const server = await testServer();
  const { token } = (await newPlayer(server, "Teacher")).identity;
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/octet-stream" };
  const preview = (body) => fetch(`${server.url}/api/rosters/preview`, { method: "POST", headers, body });
  expect((await (await preview("Okonjo, Amara")).json()).students).toEqual([{ name: "Amara Okonjo" }]);
  expect((await preview("")).status).toBe(400);
  expect((await preview(Buffer.alloc(5_000_001, "a"))).status).toBe(413);
});

test("the title and the deadline can be changed, and what cannot be is refused by name", async () => {
  const server = await testServer({ manualTime: true });
  const now = server.services.environment.date();
  const room = await TestClass.open(server, 1, { format: "gauntlet", deadline: now + 5000 });
  await room.must("POST /rounds");
  expect(await room.must("PATCH", { name: "Week 2", deadline: now + 20_000 })).toMatchObject({
    name: "Week 2",
    deadline: now + 20_000,
  });
  expect((await room.students[0].call("GET /api/tournaments")).body.tournaments).toMatchObject([{ name: "Week 2" }]);
  await server.time.advance(10_000);
  expect((await room.must("GET")).status).toBe("running");

  for (const body of [{ format: "swiss", name: "No" }, { nicknames: true }, { rounds: 3 }, { nmae: "No" }]) {
    const { status, body: answer } = await room.call("PATCH", body);
    expect([status, answer.error.message]).toEqual([400, expect.stringContaining(`"${Object.keys(body)[0]}"`)]);
  }
  expect((await room.call("PATCH", { deadline: now })).status).toBe(400);
  expect((await room.must("PATCH", { format: "gauntlet", deadline: null })).deadline).toBeNull();

  await room.must("PATCH", { deadline: now + 12_000 });
  server.time.jump(2000);
  expect((await room.call("POST /games", {}, room.students[0])).status).toBe(409);
  await server.time.advance(2000);
  await expect.poll(() => room.must("GET")).toMatchObject({ status: "finished", name: "Week 2" });
  expect((await room.call("PATCH", { deadline: now + 60_000 })).status).toBe(409);
  expect((await (await TestClass.open(server, 0)).call("PATCH", { deadline: now + 60_000 })).status).toBe(400);
});

test("the host takes the desk back from every other device, and from links that were never used", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0);
  const [hall, finder] = [room.host, await newPlayer(server, "Finder")];
  room.host = await newPlayer(server, "Laptop");
  await room.must("POST /hosts", (await room.call("POST /keys", {}, hall)).body);
  const unused = (await room.call("POST /keys")).body;

  await room.must("DELETE /hosts");
  expect((await room.call("DELETE", undefined, hall)).status).toBe(403);
  expect((await hall.call("GET /api/tournaments")).body.tournaments).toEqual([]);
  for (const other of [hall, finder]) expect((await room.call("POST /hosts", unused, other)).status).toBe(403);
  expect((await room.call("POST /hosts", (await room.call("POST /keys")).body, hall)).status).toBe(200);
  expect((await hall.call("GET /api/tournaments")).body.tournaments).toMatchObject([{ role: "host" }]);
});

test("a caller who has no use for the whole tournament is spared it", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 2);
  const headers = { authorization: `Bearer ${room.host.identity.token}`, prefer: "return=minimal" };
  const answer = await fetch(`${server.url}/api/tournaments/${room.id}/rounds`, { method: "POST", headers });
  expect(await answer.json()).toEqual({});
  expect((await room.must("GET")).status).toBe("running");
});
