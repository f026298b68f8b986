import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TestClass } from "../../testing/test-class.ts";
import { newPlayer } from "../../testing/test-client.ts";
import { testServer } from "../../testing/test-server.ts";

async function gauntlet(...students) {
  const server = await testServer();
  const room = await TestClass.open(server, 0, { format: "gauntlet" });
  await room.list(...students);
  await room.must("POST /rounds");
  const makePar = async (student) => student.playOut(await room.begin(student));
  const keyOf = async (name) => {
    const { view } = await room.host.must("tournament:watch", { id: room.id, screen: "desk" });
    return view.students.find((student) => student.name === name).key;
  };
  return { server, room, makePar, keyOf };
}

describe("the export has one row for each student, under their own id", () => {
  test("when someone who picked the wrong name is renamed", async () => {
    const { room, makePar } = await gauntlet("Ines Berg=1", "Omar Lund=2", "Zoe=3");
    const [omar, guest] = [await room.pick("Ines Berg"), await room.pick("Zoe")];
    await makePar(omar);
    await room.change(omar, { name: "omar lund" });
    await room.change(guest, { name: "A Guest" });
    expect(await room.exported()).toEqual([
      "A Guest||active|0",
      "Ines Berg|1|absent|",
      "Omar Lund|2|active|1",
      "Zoe|3|absent|",
    ]);
    await room.pick("Ines Berg");
    await room.change(guest, { name: "Omar Lund" });
    expect(await room.exported()).toContain("Omar Lund (2)||active|0");
  });

  test("when they joined before the list, or are renamed to a name on it", async () => {
    const { room } = await gauntlet();
    const [, typo] = [await room.admit("ada"), await room.admit("Bne"), await room.admit("Sam")];
    await room.list("Ada=1", "Ben=2", "Sam=301", "Sam=302");
    await room.change(typo, { name: "Ben" });
    expect(await room.exported()).toEqual([
      "Ada|1|active|0",
      "Ben|2|active|0",
      "Sam (…301)|301|absent|",
      "Sam (…302)|302|absent|",
      "Sam||active|0",
    ]);
  });

  test("when they withdrew before playing, while a stranger who did has none", async () => {
    const { room } = await gauntlet("Ada=1");
    await room.withdraw(await room.pick("Ada"));
    await room.withdraw(await room.admit("Stranger"));
    expect(await room.exported()).toEqual(["Ada|1|withdrawn|"]);
  });

  test("when someone is removed, the name is picked again, and they are let back in", async () => {
    const { room, makePar } = await gauntlet("Ada=1", "Ben=2");
    const [prank, ben] = [await room.pick("Ada"), await room.pick("Ben")];
    for (const student of [prank, ben]) await room.change(student, { status: "removed" });
    expect(await room.exported()).toEqual(["Ada|1|absent|", "Ben|2|absent|"]);
    await makePar(await room.pick("Ada"));
    for (const student of [prank, ben]) await room.change(student, { status: "active" });
    expect(await room.exported()).toEqual(["Ada (2)||active|0", "Ada|1|active|1", "Ben|2|active|0"]);
  });

  test.each([
    ["their ids are swapped", ["Abe=2", "Bea=1"], ["Abe|2|active|0", "Bea|1|active|1"]],
    ["a spelling is mended", ["Abe=1", "Beatrice=2"], ["Abe|1|active|0", "Beatrice|2|active|1"]],
    ["a namesake comes", ["Bea=7", "Bea=2"], ["Abe|1|active|0", "Bea (…2)|2|active|1", "Bea (…7)|7|absent|"]],
    ["a row is repeated", ["Abe=1", "Bea=2", "Bea=2"], ["Abe|1|active|0", "Bea|2|active|1"]],
    ["one is left out, and the id reused", ["Abe=2"], ["Abe|2|active|0", "Bea||active|1"]],
  ])("when the list is replaced and %s, and when it is put back", async (_, list, rows) => {
    const { room, makePar } = await gauntlet("Abe=1", "Bea=2");
    await room.pick("Abe");
    await makePar(await room.pick("Bea"));
    await room.list(...list);
    expect(await room.exported()).toEqual(rows);
    await room.list("Bea=2", "Abe=1");
    expect(await room.exported()).toEqual(["Abe|1|active|0", "Bea|2|active|1"]);
  });
});

test("picking a name gives that name, or nothing, however the list has changed since the page was drawn", async () => {
  const { server, room } = await gauntlet("Bea=2", "Cy=3", "Di=4", "Sam=5");
  const { places } = await room.door(await newPlayer(server, "Early"));
  await room.list("Abe=1", "Bea=2", "Zed=3", "Sam=5", "Sam=6");
  const outcomes = [];
  for (const { place } of places) {
    const phone = await newPlayer(server, "Phone");
    const { status } = await room.join(phone, { place });
    outcomes.push(status === 200 ? (await room.entry(phone)).name : status);
  }
  expect(outcomes).toEqual(["Bea", 409, 409, 409]);
});

test("picking a released seat gives that name, or nothing, and the device that had it is told why it is out", async () => {
  const { server, room } = await gauntlet("Ann=1", "Cy=2");
  const lost = await room.pick("Ann");
  await room.change(lost, { released: true });
  const phone = await newPlayer(server, "Phone");
  const [{ place }] = (await room.door(phone)).places;
  await room.change(lost, { name: "Cy" });
  expect((await room.join(phone, { place })).status).toBe(409);
  await room.pick("Cy", phone);
  await expect(room.entry(lost)).rejects.toThrow("moved to another device");
});

test("namesakes get as much of their ids as tells them apart, and a list that leaves a doubt asks the host", async () => {
  const { room } = await gauntlet("Sam Li=71001", "Sam Li=72001", "Al=1", "Bo=2", "Cy=3");
  expect((await room.desk()).absent.slice(0, 2)).toEqual(["Sam Li (…1001)", "Sam Li (…2001)"]);
  for (const name of ["Al", "Bo", "Cy"]) await room.pick(name);
  await room.list("Alan=1", "Al=4", "Bo=3", "Cy=2");
  expect((await room.desk()).entrants.map(({ disputed }) => disputed)).toEqual([true, false, false]);
});

test("“This is really…” moves an entrant with their games, and the one whom it displaces keeps theirs", async () => {
  const { room, makePar, keyOf } = await gauntlet("Ines=1", "Omar=2");
  const [omar, ines] = [await room.pick("Ines"), await room.pick("Omar")];
  const game = await makePar(omar);
  await room.change(omar, { student: await keyOf("Omar") });
  expect(await room.exported()).toEqual(["Ines|1|absent|", "Omar (2)||active|0", "Omar|2|active|1"]);
  expect((await room.desk()).entrants.map(({ disputed }) => disputed)).toEqual([false, true]);
  expect(omar.events("game:updated").at(-1).game).toMatchObject({
    id: game.id,
    players: { scheduler: { name: "Omar" } },
  });

  await room.change(ines, { student: await keyOf("Ines") });
  expect(await room.exported()).toEqual(["Ines|1|active|0", "Omar|2|active|1"]);
  expect((await room.entry(ines)).disputed).toBe(false);
  expect((await room.call(`PATCH /entrants/${omar.id}`, { student: "99" })).status).toBe(404);
  expect((await room.call(`PATCH /entrants/${omar.id}`, { student: "0", name: "Omar" })).status).toBe(400);
});

test("“That's not me” frees a name before any game, and after one asks the host", async () => {
  const { room, makePar } = await gauntlet("Ines=1", "Omar=2");
  const notMe = async (student) => (await room.call("POST /not-me", {}, student)).body.left;
  const omar = await room.pick("Ines");
  expect(await notMe(omar)).toBe(true);
  expect((await omar.call("GET /api/tournaments")).body.tournaments).toEqual([]);
  await room.pick("Omar", omar);
  const ines = await room.pick("Ines");

  await makePar(omar);
  expect(await notMe(omar)).toBe(false);
  await room.must("PATCH", { locked: true });
  expect(await notMe(ines)).toBe(false);
  await room.must("PATCH", { locked: false });
  await room.must("POST /end");
  expect(await notMe(ines)).toBe(false);
  expect((await room.desk()).entrants).toMatchObject([{ disputed: true }, { disputed: true }]);
  expect(await room.exported()).toEqual(["Ines|1|active|0", "Omar|2|active|1"]);
});

test("“That's not me” hands back a seat that was taken by mistake, until a game is begun on it", async () => {
  const { room, makePar } = await gauntlet("Ada=1");
  const lost = await room.pick("Ada");
  await makePar(lost);
  const live = await room.begin(lost);
  await room.change(lost, { released: true });
  const wrong = await room.pick("Ada");
  expect((await room.call("POST /not-me", {}, wrong)).body).toEqual({ left: true });
  expect(await wrong.move(live, 0, [1])).toBe("not-a-player");
  const ada = await room.pick("Ada");
  await ada.playOut(live);
  expect(await room.exported()).toEqual(["Ada|1|active|2"]);

  const idle = await room.admit("Idle");
  await room.change(idle, { released: true });
  const next = await room.pick("Idle");
  await room.begin(next);
  expect((await room.call("POST /not-me", {}, next)).body).toEqual({ left: false });
});

test("a finished game names who played it, whoever has the device now", async () => {
  const { server, room, makePar } = await gauntlet("Ada=1", "Owner=2");
  const borrowed = await room.pick("Ada");
  const { id } = await makePar(borrowed);
  await room.change(borrowed, { released: true });
  await room.pick("Ada");
  await room.pick("Owner", borrowed);
  const own = await makePar(borrowed);
  const names = async () =>
    (await borrowed.call("GET /api/players/me/games")).body.games.map((game) => [game.id, game.players.scheduler.name]);
  expect(await names()).toEqual([
    [own.id, "Owner"],
    [id, "Ada"],
  ]);
  const restarted = await testServer({ data: server.data });
  expect((await (await newPlayer(restarted, "Visitor")).watch(id)).players.scheduler.name).toBe("Ada");
});

test.each([
  ["a joiner", "Mira\u200d"],
  ["a variation selector", "Mi\ufe0fra"],
  ["a Hangul filler", "Mira\u3164"],
  ["a blank Braille cell", "Mira \u2800"],
  ["Cyrillic letters", "\u041cir\u0430"],
  ["wide letters", "Ｍｉｒａ"],
  ["capitals", "MIRA"],
])("Mira and Mira with %s can be told apart by eye, as typed, renamed or listed", async (_, twin) => {
  const { room } = await gauntlet();
  const [, second, third] = [await room.admit("Mira"), await room.admit(twin), await room.admit("Other")];
  await room.change(third, { name: twin });
  expect([(await room.entry(second)).name, (await room.entry(third)).name]).toEqual([`${twin} (2)`, `${twin} (3)`]);
  await room.list("Mira=101", `${twin}=102`);
  expect((await room.desk()).absent).toEqual(["Mira (…101)", `${twin} (…102)`]);
});

test("5,000 identical names are all told apart, and a replaced list is erased", async () => {
  const { server, room } = await gauntlet("Dropped Student=secret-id", "Kept Student=2");
  await room.pick("Kept Student");
  await room.list("Kept Student=2", ...Array(4999).fill("Sam"));
  expect(new Set((await room.desk()).absent).size).toBe(4999);

  const rows = await server.database.selectFrom("tournament_events").selectAll().execute();
  const files = readdirSync(server.data).map((file) => readFileSync(join(server.data, file), "latin1"));
  const stored = JSON.stringify(rows) + files.join("");
  expect(stored).toContain("Kept Student");
  expect(stored).not.toMatch(/Dropped Student|secret-id/);

  const before = await room.exported();
  const restarted = await testServer({ data: server.data });
  const csv = await restarted.services.hosting.results(room.host.id, room.id, {
    origin: server.url,
    separator: "comma",
  });
  expect(csv.value).toBe((await room.call("GET /results.csv")).body);
  expect(before).toContain("Kept Student|2|active|0");
});
