import { otherRole, roleAt } from "@bvs/shared/game/rules";
import { range, sum } from "@bvs/shared/lists";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { puzzlesOf } from "../../deals/bank.ts";
import { seenChange } from "../../store/puzzle-store.ts";
import { recipesMove, solversMove, valueAfter } from "../../testing/deals.ts";
import { TestClass } from "../../testing/test-class.ts";
import { testServer } from "../../testing/test-server.ts";

const dealt = (body) => ({ rules: undefined, deals: { level: 2 }, ...body });
const dealOf = ({ rules, moves, start }) => JSON.stringify([rules, moves.slice(0, start)]);
const rowsOf = async (room) => parse((await room.call("GET /results.csv")).body, { bom: true, columns: true });

test.each(["swiss", "round-robin"])("a dealt %s has one deal for each round, and counts by its par", async (format) => {
  const room = await TestClass.open(await testServer(), 5, dealt({ format, rounds: 2 }));
  const rounds = [];
  for (const _ of [1, 2]) {
    const { matches, bye } = (await room.must("POST /rounds")).rounds.at(-1);
    const games = await Promise.all(matches.map((match) => room.host.watch(match.games[0])));
    expect(new Set(games.map(dealOf)).size).toBe(1);
    expect(games[0].par).toBe(valueAfter(games[0]));
    expect((await room.desk()).live).toMatchObject(games.map(({ par }) => ({ par })));
    expect((await room.host.must("tournament:watch", { id: room.id, screen: "projector" })).view.boards).toEqual([]);
    await room.playRound([], solversMove);
    rounds.push({ ...games[0], bye });
  }
  expect(dealOf(rounds[0])).not.toBe(dealOf(rounds[1]));

  const { standings, status, rules, deals } = await room.must("GET");
  expect([status, rules, deals]).toEqual(["finished", null, { level: 2 }]);
  expect((await room.desk()).margins).toEqual(Array(8).fill(0));
  const rows = await rowsOf(room);
  for (const [place, { player, tieBreaks }] of standings.entries()) {
    const played = `${sum(rounds.filter(({ bye }) => bye !== player.id).map(({ par }) => par))}`;
    expect(tieBreaks.schedulerScore).toBe(rounds[0].par + rounds[1].par);
    expect(rows[place]).toMatchObject({ "Served as Scheduler": played, "Par as Scheduler": played });
  }
});

test.each(["builder", "scheduler"])(
  "with %s to move, the grace time is for each side's first move of its own",
  async (role) => {
    const server = await testServer({ manualTime: true });
    const room = await TestClass.open(server, 6, dealt({ graceSeconds: 10 }));
    await Promise.all(
      puzzlesOf(2, otherRole(role)).map(({ id }) => server.store.commit(seenChange([room.students[0].id], id))),
    );
    const { matches } = (await room.must("POST /rounds")).rounds[0];
    const [noFirst, noSecond] = await Promise.all(matches.map(({ games }) => room.host.watch(games[0])));
    expect(roleAt(noFirst.start)).toBe(role);
    await room.student(noFirst.players[otherRole(role)].id).watch(noFirst.id);
    await room.student(noSecond.players[role].id).move(noSecond.id, noSecond.start, solversMove(noSecond));
    await server.time.advance(12_000);
    const results = await Promise.all(
      matches.map(async ({ games }) => (await room.host.watch(games[0])).result?.winner),
    );
    expect(results).toEqual([otherRole(role), role, undefined]);
  },
);

test("a dealt gauntlet gives each student deals of their own, against perfect", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 6, dealt({ format: "gauntlet", deals: { level: 1, count: 3 } }));
  await room.must("POST /rounds");
  const games = [];
  for (const student of room.students.slice(0, 5))
    for (const stage of range(0, 2)) games.push(await student.watch(await room.begin(student, { stage })));
  expect(new Set(games.map(dealOf)).size).toBe(15);

  const [ada] = room.students;
  const { stages } = await room.entry(ada);
  expect(stages).toMatchObject(games.slice(0, 3).map(({ rules, par, start }) => ({ rules, par, role: roleAt(start) })));
  expect(games[0].players).toMatchObject({ scheduler: { id: ada.id }, builder: { bot: "perfect" } });
  for (const [stage, choose] of [solversMove, solversMove, recipesMove].entries())
    await ada.playOut(games[stage].id, choose);

  const rows = await rowsOf(room);
  expect(rows[0]).toMatchObject({
    Name: "Student 1",
    Points: "2",
    "Par as Scheduler": `${games[0].par + games[2].par}`,
  });
  expect(rows[0]["Game 2: Builder, dealt"]).toContain(games[1].id);
  const [a, b, c] = (await room.entry(room.students[5])).stages;
  expect(rows.find(({ Name }) => Name === "Student 6").Shortfall).toBe(`${a.par + (b.rules.size - b.par) + c.par}`);
  expect(await room.must("POST /copies")).toMatchObject({ deals: { level: 1, count: 3 }, rules: null, boards: [] });
});

test.each([
  [{ deals: { level: 2 } }, "in place of"],
  [{ rules: undefined }, "either"],
  [dealt({ deals: { level: 2, count: 3 } }), "one deal a round"],
  [dealt({ deals: { level: 0 } }), "The levels are"],
])("a set-up of %j is refused with the cause", async (body, cause) => {
  await expect(TestClass.open(await testServer(), 0, body)).rejects.toThrow(cause);
});
