import { range } from "@bvs/shared/lists";
import { MOST_DEALT_TASKS } from "@bvs/shared/tournament/time-limits";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { BANK } from "../../deals/bank.ts";
import { TestClass } from "../../testing/test-class.ts";
import { connect } from "../../testing/test-client.ts";
import { TestCourse } from "../../testing/test-course.ts";
import { testServer } from "../../testing/test-server.ts";
import { LOOK_FOR_PAIRS_MS } from "../tournament-timers.ts";
import { PATIENCE_MS } from "./arena.ts";

const ARENA = { format: "arena", durationSeconds: 200, restSeconds: 0, graceSeconds: 3600 };

async function arena(students, body = {}, server = undefined) {
  server ??= await testServer({ manualTime: true });
  const room = await TestClass.open(server, students, { ...ARENA, ...body });
  await room.must("POST /rounds");
  /** Lets time pass, at least until the next look, and returns the matches. */
  async function after(ms = 0) {
    await server.time.advance(ms + LOOK_FOR_PAIRS_MS);
    return (await room.must("GET")).rounds[0].matches;
  }
  const sitting = (match) => match.players.map((id) => room.student(id));
  /** The first of the two resigns. */
  const resign = (match) => sitting(match)[0].must("game:resign", { id: match.games[0] });
  return { server, room, after, sitting, resign };
}

const samePair = (a, b) => `${a.players.toSorted()}` === `${b.players.toSorted()}`;

test("whoever is free is paired again after their rest, and a latecomer at once", async () => {
  const { room, after, sitting } = await arena(2, { restSeconds: undefined });
  const [first] = await after();
  const [winner, loser] = sitting(first);
  expect(winner.events("game:assigned")).toEqual([{ id: first.games[0] }]);
  await room.playRound([loser]);
  expect(await room.entry(winner)).toMatchObject({ restMs: 10_000, standing: { points: 1 }, game: null });
  expect(await after(9000)).toHaveLength(1);
  expect((await after(1000))[1]).toMatchObject({ players: first.players.toReversed(), points: null, rematch: true });

  const late = [await room.admit("Late 1"), await room.admit("Late 2")];
  expect(sitting((await after())[2])).toEqual(expect.arrayContaining(late));
  expect(await room.must("GET")).toMatchObject({ status: "running", rounds: { length: 1 }, restSeconds: 10 });
  expect((await room.call("POST /rounds")).status).toBe(409);
});

test("two who have just met wait for other opponents, and then winners meet winners", async () => {
  const { after, resign } = await arena(4);
  const [quick, slow] = await after();
  await resign(quick);
  expect(await after(30_000)).toHaveLength(2);
  await resign(slow);
  const later = (await after()).slice(2).map(({ players }) => players.toSorted());
  expect(later).toEqual(expect.arrayContaining([0, 1].map((side) => [quick.players[side], slow.players[side]].sort())));
});

test.each([1, 2])("of five, whoever waited is paired next, when %i matches end together", async (ending) => {
  const { room, after, resign } = await arena(5);
  const open = async () => (await after()).filter(({ points }) => !points);
  for (const _ of range(1, 20)) {
    const playing = await open();
    const waiting = room.students.find(({ id }) => !playing.some(({ players }) => players.includes(id)));
    for (const match of playing.slice(0, ending)) await resign(match);
    expect((await open()).flatMap(({ players }) => players)).toContain(waiting.id);
  }
});

test("someone offline is not paired, and holds up the other two only for a moment", async () => {
  const { server, room, after, sitting, resign } = await arena(3);
  const [first] = await after();
  const third = room.students.find((student) => !sitting(first).includes(student));
  third.socket.close();
  await expect.poll(() => server.services.peers.isOnline(third.id)).toBe(false);
  await resign(first);
  expect(await after(PATIENCE_MS - 1000)).toHaveLength(1);
  const [, again] = await after(1000);
  expect(samePair(first, again)).toBe(true);
  await connect(server, third.identity);
  await resign(again);
  expect((await after())[2].players).toContain(third.id);
});

test("a student pauses and returns, in a locked room too, and one who leaves a match loses it", async () => {
  const { room, after, sitting } = await arena(2, { restSeconds: 2 });
  const [leaver, other] = sitting((await after())[0]);
  await room.must("PATCH", { locked: true });
  await room.withdraw(leaver);
  expect(await room.entry(other)).toMatchObject({ restMs: 2000, rulings: [expect.stringContaining("you win")] });
  expect(await after(20_000)).toMatchObject([{ points: [0, 1], forfeit: true }]);
  expect((await room.join(leaver)).status).toBe(200);
  const [given] = await after();
  expect(await after()).toMatchObject([{ points: [0, 1] }, { points: null }]);
  expect((await other.watch(given.games[0])).status).toBe("aborted");
  expect((await room.call("POST /decisions", { round: 0, match: 0, decision: null })).body.error.message).toContain(
    "paired again",
  );
});

test("a forfeit stands once the opponent has been paired again, and a decision once time is up", async () => {
  const { room, after, sitting } = await arena(3);
  const [removed] = sitting((await after())[0]);
  await room.change(removed, { status: "removed" });
  expect(await after()).toHaveLength(2);
  await room.change(removed, { status: "active" });
  expect(await after()).toMatchObject([{ points: [0, 1] }, { points: null }]);

  await room.must("PATCH", { paused: true });
  await room.must("POST /decisions", { round: 0, match: 1, decision: "draw" });
  await room.must("POST /end");
  const undone = await room.call("POST /decisions", { round: 0, match: 1, decision: null });
  expect(undone.body.error.message).toContain("Time is up");
});

test("no match starts in the last tenth, and one that the end cuts off is played out for nothing", async () => {
  const { room, after, sitting, resign } = await arena(4);
  const [counted, cutOff] = await after(179_000);
  await after(1000);
  await resign(counted);
  await room.admit("Late");
  expect(await after(19_000)).toHaveLength(2);
  expect((await room.must("GET")).status).toBe("running");
  await after(1000);
  expect(await room.must("GET")).toMatchObject({ status: "finished", timeLeftMs: null, rounds: [{ finished: true }] });

  const [lazy, keen] = sitting(cutOff);
  expect(keen.events("tournament:notice")).toMatchObject([{ text: expect.stringContaining("does not count") }]);
  expect((await room.entry(keen)).game).toBe(cutOff.games[0]);
  await room.playRound([lazy]);
  await room.withdraw(lazy);
  expect(await after()).toMatchObject([{ points: [0, 1] }, { points: null, scores: [0, 2] }]);
  const rows = parse((await room.call("GET /results.csv")).body, { bom: true, columns: true });
  expect(rows.find(({ Name }) => Name === keen.identity.player.name)).toMatchObject({
    Points: "0",
    "Served as Scheduler": "0",
    "Match 1 as Builder": expect.stringContaining(cutOff.games[0]),
  });
  await room.must("POST /decisions", { round: 0, match: 1, decision: "second" });
  expect((await room.entry(keen)).standing.points).toBe(1);
  await room.must("POST /decisions", { round: 0, match: 1, decision: null });
  expect((await room.entry(keen)).rulings).toEqual([expect.stringMatching(/^Match 1: .* It does not count\.$/)]);
});

test("pausing the clocks pauses the arena's, and the host's end is like time's", async () => {
  const { server, room, after, resign } = await arena(2);
  const [first] = await after(50_000 - LOOK_FOR_PAIRS_MS);
  await room.must("PATCH", { paused: true });
  await resign(first);
  expect(await after(200_000)).toHaveLength(1);
  expect(await room.must("PATCH", { paused: false })).toMatchObject({ status: "running", timeLeftMs: 150_000 });
  await server.time.advance(10_000);
  expect((await room.must("PATCH", { paused: true })).timeLeftMs).toBe(140_000);

  for (const _ of [1, 2]) expect(await room.must("POST /end")).toMatchObject({ status: "finished", paused: false });
  expect((await room.playRound()).rounds[0].matches[1]).toMatchObject({ points: null, scores: [2, 2] });
});

test("each match draws a deal that is new to both, at the level of the lower score", async () => {
  const { room, after, resign } = await arena(6, { rules: undefined, deals: { level: "rising" } });
  const [points, seen, levels] = [new Map(), new Set(), new Set()];
  for (const _ of range(1, 9)) {
    const open = (await after()).filter((match) => !match.points);
    for (const match of open) {
      const { deal, moves } = await room.host.watch(match.games[0]);
      const lower = Math.min(...match.players.map((id) => points.get(id) ?? 0));
      expect(deal.level).toBe(lower < 2 ? 1 : lower < 4 ? 2 : 3);
      for (const key of match.players.map((id) => `${id} ${JSON.stringify(moves)}`))
        expect(seen.has(key) || !seen.add(key)).toBe(false);
      levels.add(deal.level);
      points.set(match.players[1], (points.get(match.players[1]) ?? 0) + 1);
      await resign(match);
    }
  }
  expect([...levels]).toEqual([1, 2, 3]);
  expect(Math.max(...BANK.map(({ rules, moves }) => rules.size - Math.floor(moves.length / 2)))).toBe(MOST_DEALT_TASKS);
});

test("a class's first matches share a few deals, so that it has something to discuss", async () => {
  const { room, after } = await arena(20, { rules: undefined, deals: { level: 2 } });
  const games = await Promise.all((await after()).map(({ games }) => room.host.watch(games[0])));
  expect(new Set(games.map(({ moves }) => JSON.stringify(moves))).size).toBe(5);
  const { view } = await room.host.must("tournament:watch", { id: room.id, screen: "projector" });
  expect(view).toMatchObject({ boards: [], liveGames: 10 });
});

test("after a restart its clock goes on from where it was, and nobody is paired twice", async () => {
  const { server, room, after, resign } = await arena(4);
  const before = await after(60_000);
  await resign(before[0]);
  await server.stop();
  const next = await testServer({ data: server.data, manualTime: true });
  const [host, ...students] = await Promise.all(
    [room.host, ...room.students].map(({ identity }) => connect(next, identity)),
  );
  const again = new TestClass(next, host, room.id, room.code);
  await next.time.advance(10_000);
  const { timeLeftMs, rounds } = await again.must("GET");
  expect(Math.round(timeLeftMs / 1000)).toBe(130);
  expect(rounds[0].matches).toHaveLength(2);
  await students.find(({ id }) => id === before[1].players[0]).must("game:resign", { id: before[1].games[0] });
  await next.time.advance(LOOK_FOR_PAIRS_MS);
  const later = (await again.must("GET")).rounds[0].matches.slice(2);
  expect(later.flatMap(({ players }) => players).sort()).toEqual(students.map(({ id }) => id).sort());
});

test("a class's arena is a column of points, out of the winner's", async () => {
  const server = await testServer({ manualTime: true });
  const course = await TestCourse.open(server, "Name,ID\nAda Berg,1\nBen Osei,2\nCy Dale,3");
  const [ada, ben] = [await course.signIn("Ada Berg"), await course.signIn("Ben Osei")];
  const room = await course.host({ ...ARENA, name: "Arena", rules: { size: 2, alpha: 2 } }, ada, ben);
  await room.must("POST /rounds");
  for (const _ of [1, 2]) {
    await ben.must("game:resign", { id: (await room.entry(ben)).game });
    await server.time.advance(LOOK_FOR_PAIRS_MS);
  }
  await room.must("POST /end");
  expect((await course.gradebook()).map((row) => row.at(-1))).toEqual(["Arena", "2", "0", ""]);
  expect((await course.page(ben)).events).toMatchObject([{ mark: 0, outOf: 2, status: "finished" }]);
});

test.each([
  [{ format: "arena" }, "needs its length"],
  [{ ...ARENA, durationSeconds: 9 }, "from 10"],
  [{ ...ARENA, roundSeconds: 60 }, 'has no \\"roundSeconds'],
  [{ durationSeconds: 60 }, 'has no \\"durationSeconds'],
  [{ format: "gauntlet", roundSeconds: 60 }, 'has no \\"roundSeconds'],
  [{ rules: undefined, deals: { level: "rising" } }, 'has no \\"rising'],
])("a set-up of %j is refused with the cause", async (body, cause) => {
  await expect(TestClass.open(await testServer(), 0, body)).rejects.toThrow(cause);
});
