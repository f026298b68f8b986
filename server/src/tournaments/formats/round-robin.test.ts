import { range } from "@bvs/shared/lists";
import { expect, test } from "vitest";
import { TestClass } from "../../testing/test-class.ts";
import { testServer } from "../../testing/test-server.ts";

const open = async (students, body) => TestClass.open(await testServer(), students, { format: "round-robin", ...body });
const meetings = ({ rounds }) =>
  rounds.flatMap(({ matches }) => matches.map(({ players }) => players.toSorted().join()));

test("nine less a leaver all meet once, and the leaver's opponents win without a game", async () => {
  const room = await open(9);
  const [leaver] = room.students;
  await room.drawRounds(2);
  await room.withdraw(leaver);
  const tournament = await room.drawRounds(7);
  expect(tournament).toMatchObject({ status: "finished", plannedRounds: 9 });
  expect([meetings(tournament).length, new Set(meetings(tournament)).size]).toEqual([36, 36]);

  const missed = tournament.rounds
    .slice(2)
    .flatMap(({ matches }) => matches.filter(({ players }) => players.includes(leaver.id)));
  expect(missed).toHaveLength(7);
  expect((await room.call("GET /results.csv")).body.match(/,forfeit,forfeit/g)).toHaveLength(2 * 7);
  for (const { players, points, games, forfeit } of missed)
    expect([points, games, forfeit]).toEqual([players.map((id) => Number(id !== leaver.id)), [], true]);
});

test("a match that was lost by absence can be settled, and has no games to go back to", async () => {
  const room = await open(4);
  await room.drawRounds(1);
  await room.change(room.students[0], { status: "removed" });
  const match = (await room.must("POST /rounds")).rounds[1].matches.findIndex(({ forfeit }) => forfeit);
  const decide = (decision) => room.call("POST /decisions", { round: 1, match, decision });
  const before = (await room.change(room.students[0], { status: "active" })).rounds[1].matches[match];
  expect(before.points).not.toBeNull();
  expect((await decide(null)).status).toBe(409);
  await decide("draw");
  expect((await decide(null)).body.tournament.rounds[1].matches[match]).toEqual(before);
});

test.each([
  [6, 1, [0]],
  [6, 2, [1, 1]],
  [5, 1, [4]],
])("%i and %i late all meet once, and the late play whoever is free", async (early, late, matches) => {
  const room = await open(early);
  await room.drawRounds(1);
  const latecomers = await Promise.all(range(1, late).map((number) => room.admit(`Late ${number}`)));
  const tournament = await room.drawRounds(4);
  const met = meetings(tournament);
  const of = (student) => met.filter((pair) => pair.includes(student.id));
  expect(tournament.status).toBe("finished");
  expect([met.length, new Set(met).size]).toEqual(Array(2).fill((early * (early - 1)) / 2 + matches[0]));
  expect(latecomers.map((student) => of(student).length)).toEqual(matches);
  const entry = await room.entry(latecomers[0]);
  expect([entry.standing.points, entry.round.sittingOut]).toEqual([matches[0] / 2, early === 6]);
});

test("more rounds than the field needs are not played", async () => {
  const room = await open(2, { rounds: 4 });
  expect(await room.drawRounds(1)).toMatchObject({ status: "finished", plannedRounds: 1 });
});

test("a field that needs more than 100 rounds is refused, with the way out", async () => {
  const room = await open(101);
  const { status, body } = await room.call("POST /rounds");
  expect([status, body.error.message]).toEqual([409, expect.stringMatching(/101 rounds.*limit is 100.*Swiss/)]);
  await room.withdraw(room.students[0]);
  expect((await room.must("POST /rounds")).plannedRounds).toBe(99);
});
