import { expect, test } from "vitest";
import { afterNextAppend } from "../../testing/races.ts";
import { TestClass } from "../../testing/test-class.ts";
import { connect, newPlayer } from "../../testing/test-client.ts";
import { testServer } from "../../testing/test-server.ts";

async function withReleasedSeat(settings) {
  const server = await testServer();
  const room = await TestClass.open(server, 3, settings);
  await room.change(room.students[0], { released: true });
  const [{ place }] = (await room.door(await newPlayer(server, "Visitor"))).places;
  return { server, room, place };
}

test("a released seat is shut to whoever every other way in is shut to", async () => {
  const { server, room, place } = await withReleasedSeat({ admits: "people" });
  const removed = room.students[1];
  await room.change(removed, { status: "removed" });
  await room.must("PATCH", { locked: true });
  const program = await newPlayer(server, "Student 1", true);
  for (const [player, status] of [
    [removed, 403],
    [program, 409],
    [room.host, 409],
  ]) {
    expect(await room.door(player)).toMatchObject({ closed: expect.any(String), places: [] });
    for (const body of [{ place }, { name: "Student 1" }]) expect((await room.join(player, body)).status).toBe(status);
  }
  await room.must("POST /end");
  expect((await room.join(await newPlayer(server, "Late"), { place })).status).toBe(409);
});

test.each([
  ["people", true],
  ["programs", false],
])("a tournament for %s admits no other kind", async (admits, program) => {
  const server = await testServer();
  const room = await TestClass.open(server, 0, { admits });
  expect((await room.join(await newPlayer(server, "Other", program))).status).toBe(409);
  expect((await room.join(await newPlayer(server, "Welcome", !program))).status).toBe(200);
});

test("the 1,001st is turned away, while someone who withdrew can still come back", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 1);
  await room.withdraw(room.students[0]);
  for (let number = 2; number <= 1000; number++)
    await server.services.entering.join({ id: `p${number}`, name: `P${number}` }, { code: room.code });
  await expect(room.admit("One too many")).rejects.toThrow("full");
  expect((await room.join(room.students[0])).status).toBe(200);
});

test("where both may enter, a person's seat goes neither to a program nor to a namesake who did not pick it", async () => {
  const { server, room, place } = await withReleasedSeat();
  const program = await newPlayer(server, "Student 1", true);
  expect((await room.join(program, { place })).status).toBe(409);
  await room.join(program);
  expect((await room.entry(program)).name).toBe("Student 1 (2)");
  expect((await room.entry(await room.admit("Student 1"))).name).toBe("Student 1 (3)");
});

test("a seat that was not released, or whose entrant was removed, cannot be taken", async () => {
  const { server, room, place } = await withReleasedSeat();
  await room.change(room.students[0], { status: "removed" });
  const stranger = await newPlayer(server, "Stranger");
  for (const wanted of [place, "seat-1"]) expect((await room.join(stranger, { place: wanted })).status).toBe(409);
});

test("a locked room shows no class list, and takes back no one who withdrew", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 1);
  await room.list("Ada");
  await room.withdraw(room.students[0]);
  await room.must("PATCH", { locked: true });
  const stranger = await newPlayer(server, "Stranger");
  expect((await room.door(stranger)).places).toEqual([]);
  expect((await room.join(stranger, { place: "list-0" })).status).toBe(409);
  expect((await room.join(room.students[0])).status).toBe(409);
});

test("one device is never two entrants", async () => {
  const { room, place } = await withReleasedSeat({ rounds: 3 });
  const [, second, third] = room.students;
  expect((await room.join(second, { place })).status).toBe(409);
  await room.withdraw(second);
  await room.pick("Student 1", second);
  expect((await room.call("PATCH /entrants/entrant-1", { status: "active" })).status).toBe(404);
  expect((await room.desk()).entrants.map(({ player }) => player)).toEqual([
    { id: second.id, name: "Student 1" },
    { id: third.id, name: "Student 3" },
  ]);

  await room.must("POST /rounds");
  await room.change(second, { released: true });
  await room.withdraw(third);
  expect((await room.join(third, { place })).status).toBe(409);
});

test("the same join twice is one entrant, and someone who withdrew comes back as who they were", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0);
  await room.list("Ada", "Ben");
  const phone = await newPlayer(server, "Phone");
  const twice = await Promise.all([1, 2].map(() => room.join(phone, { place: "list-0" })));
  expect(twice.map(({ status }) => status)).toEqual([200, 200]);
  await room.withdraw(phone);
  expect(await room.door(phone)).toMatchObject({ role: null, withdrawn: true });
  await room.join(phone, { name: "Ben" });
  expect(await room.exported()).toEqual(["Ada||active|0", "Ben||absent|"]);
});

test("with nicknames on, no real name of an entrant reaches another student", async () => {
  const { server, room } = await withReleasedSeat({ nicknames: true, rounds: 2 });
  await room.admit("Student 4");
  const { rounds } = await room.must("POST /rounds");
  const me = room.students[1];
  const match = rounds[0].matches.findIndex(({ players }) => players.includes(me.id));
  await room.must("POST /decisions", { round: 0, match, decision: "draw" });
  const { projectorKey, entrants } = await room.desk();
  const projector = { id: room.id, screen: "projector", key: projectorKey };

  const door = await room.door(await newPlayer(server, "Visitor"));
  expect(door.places).toMatchObject([{ name: entrants[0].nickname }]);
  const seen = [
    door,
    await room.entry(me),
    await room.call("GET", undefined, me),
    await room.join(me),
    await me.watch(rounds[0].matches[1 - match].games[0]),
    await me.call("GET /api/players/me/games"),
    await me.call(`GET /api/games/${rounds[0].matches[match].games[0]}/record`),
    await me.must("tournament:watch", projector),
    await room.host.must("tournament:watch", projector),
    await room.withdraw(me),
    me.received,
  ];
  expect(me.events("tournament:notice")).toHaveLength(1);
  expect(JSON.stringify(seen)).toContain("Student 2");
  expect(JSON.stringify(seen)).not.toMatch(/Student [134]/);
});

test("a withdrawal that races a change of seat is answered with a student's view", async () => {
  const { server, room, place } = await withReleasedSeat({ nicknames: true });
  const other = await testServer({ data: server.data });
  const next = await connect(other, (await newPlayer(server, "Next")).identity);
  afterNextAppend(() => room.join(next, { place }));
  const answer = await room.withdraw(room.students[0]);
  expect(answer.standings.map(({ player }) => player.id)).toContain(next.id);
  expect(JSON.stringify(answer)).not.toContain("Student");
});
