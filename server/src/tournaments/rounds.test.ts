import { expect, test, vi } from "vitest";
import { INLINE_WORKERS } from "../testing/inline-workers.ts";
import { TestClass } from "../testing/test-class.ts";
import { connect } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { BETWEEN_ROUNDS_MS } from "./tournament-timers.ts";

const pointsOf = ({ standings }) => Object.fromEntries(standings.map(({ player, points }) => [player.name, points]));

test("a Swiss of five runs to its end, and a double click starts one round", async () => {
  const room = await TestClass.open(await testServer(), 5);
  for (const round of [1, 2, 3]) {
    const clicks = await Promise.all([room.call("POST /rounds"), room.call("POST /rounds")]);
    expect(clicks.map(({ status }) => status).sort()).toEqual([200, 409]);
    const { rounds, status } = await room.playRound([room.students[0]]);
    expect([rounds.length, rounds.at(-1).finished, status]).toEqual([round, true, round < 3 ? "running" : "finished"]);
  }
  const { rounds, standings } = await room.must("GET");
  expect(new Set(rounds.map(({ bye }) => bye)).size).toBe(3);
  expect(standings.reduce((total, { points }) => total + points, 0)).toBe(9);
  expect(standings.at(-1).player.name).toBe("Student 1");
  const mine = rounds.flatMap(({ matches }) => matches).filter(({ players }) => players.includes(room.students[1].id));
  expect(room.students[1].events("game:assigned").map(({ id }) => id)).toEqual(mine.flatMap(({ games }) => games));
  expect((await room.call("POST /rounds")).status).toBe(409);
});

test("a rematch that cannot be avoided is played, and marked", async () => {
  const room = await TestClass.open(await testServer(), 2, { rounds: 2 });
  await room.must("POST /rounds");
  await room.playRound();
  const [first, second] = (await room.must("POST /rounds")).rounds.map(({ matches }) => matches[0]);
  expect([first.rematch, second.rematch]).toEqual([false, true]);
  expect(second.players).toEqual(first.players.toReversed());
});

test("a server that dies while pairing has paired nobody, and the next carries on", async () => {
  const pair = vi.fn(() => new Promise(() => {}));
  const server = await testServer({ workers: { ...INLINE_WORKERS, pair } });
  const room = await TestClass.open(server, 4);
  room.call("POST /rounds").catch(() => {});
  await expect.poll(() => pair).toHaveBeenCalled();
  await server.stop();

  const restarted = await testServer({ data: server.data });
  room.host = await connect(restarted, room.host.identity);
  expect(await room.must("GET")).toMatchObject({ status: "open", rounds: [], standings: { length: 4 } });
  const { rounds } = await room.must("POST /rounds");
  const returning = await connect(restarted, room.student(rounds[0].matches[1].players[0]).identity);
  await expect.poll(() => returning.events("game:assigned")).toEqual([{ id: rounds[0].matches[1].games[0] }]);
});

test("after the grace time the absent forfeit, nobody scores if neither came, and the next round starts by itself", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 6, { graceSeconds: 10, autoStart: true });
  const [noBuilder, noScheduler] = (await room.must("POST /rounds")).rounds[0].matches;
  await room.student(noBuilder.players[0]).watch(noBuilder.games[0]);
  await room.student(noScheduler.players[1]).move(noScheduler.games[0], 0, [1]);
  await room.admit("Latecomer");
  await server.time.advance(12_000);
  const between = await room.must("GET");
  expect(between.rounds[0].matches.map(({ points }) => points)).toEqual([
    [1, 0],
    [0, 1],
    [0, 0],
  ]);
  expect(between.standings[0].tieBreaks.schedulerScore).toBe(2);
  expect(pointsOf(between).Latecomer).toBe(0);

  await server.time.advance(BETWEEN_ROUNDS_MS + 1000);
  const { rounds } = await room.must("GET");
  expect(rounds).toHaveLength(2);
  expect([rounds[1].bye, ...rounds[1].matches.flatMap(({ players }) => players)]).toContain(room.students[6].id);
});

test("a gauntlet admits latecomers, counts first attempts, and ends at its deadline", async () => {
  const server = await testServer({ manualTime: true });
  const boards = [
    { size: 4, alpha: 2 },
    { size: 2, alpha: 1 },
  ];
  const room = await TestClass.open(server, 1, {
    format: "gauntlet",
    boards,
    deadline: Date.now() + 86_400_000,
    graceSeconds: 1,
  });
  await room.must("POST /rounds");
  const [early, late] = [room.students[0], await room.admit("Late")];
  const ask = async (student, body) => (await room.call("POST /games", body, student)).body.id;
  const play = async (student) => {
    const ended = vi.fn();
    const game = student.playOut(await ask(student)).finally(ended);
    while (ended.mock.calls.length === 0) await server.time.advance(1);
    await game;
  };

  const resigned = await ask(early);
  await early.must("game:resign", { id: resigned });
  expect(await ask(early, { stage: 0 })).toBe(resigned);
  await play(early);
  const unfinished = await ask(early);
  for (const _ of [1, 2, 3, 4]) await play(late);
  expect((await room.call("POST /games", {}, late)).status).toBe(409);
  await server.time.advance(5000);
  expect((await early.watch(unfinished)).status).toBe("playing");

  server.time.jump(86_400_000);
  await server.time.advance(2000);
  await expect.poll(async () => (await early.watch(unfinished)).status).toBe("aborted");
  const { status, standings, rounds } = await room.must("GET");
  expect(status).toBe("finished");
  expect(standings.map(({ player, points, tieBreaks }) => [player.name, points, tieBreaks.shortfall])).toEqual([
    ["Late", 4, 0],
    ["Student 1", 1, 5],
  ]);
  expect(rounds[0].matches[0]).toMatchObject({ players: [late.id, "bot-nemesis"], scores: [3, 1] });
});
