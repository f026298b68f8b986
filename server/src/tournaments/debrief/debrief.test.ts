import { BOTS } from "@bvs/shared/bots/bots";
import { replay } from "@bvs/shared/game/history";
import { roleAt } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { expect, test } from "vitest";
import { recipesMove, solversMove, valueAfter } from "../../testing/deals.ts";
import { INLINE_WORKERS } from "../../testing/inline-workers.ts";
import { TestClass } from "../../testing/test-class.ts";
import { bodyOf, connect } from "../../testing/test-client.ts";
import { testServer } from "../../testing/test-server.ts";
import { BETWEEN_ROUNDS_MS } from "../tournament-timers.ts";

const DEALT = { rules: undefined, deals: { level: 1 }, rounds: 2 };

const screen = async (room, name = "desk") =>
  (await room.host.must("tournament:watch", { id: room.id, screen: name })).view;

async function reviewed(server, room) {
  await server.time.advance(2000);
  await expect.poll(async () => (await screen(room)).debrief).toSatisfy(({ games, reviewed }) => games === reviewed);
  return (await screen(room)).debrief;
}

/** A round of six on one deal, in which all but the first play its first move by a recipe, and the rest perfectly. */
async function lesson(body = {}, options = {}) {
  const server = await testServer({ manualTime: true, ...options });
  const room = await TestClass.open(server, 6, { ...DEALT, ...body });
  const [expert] = room.students;
  await room.must("POST /rounds");
  const during = await screen(room);
  await room.playRound([], (game) =>
    game.moves.length === game.start && game.players[roleAt(game.start)].id !== expert.id
      ? recipesMove(game)
      : solversMove(game),
  );
  return { server, room, expert, during, debrief: await reviewed(server, room) };
}

test("both games of a match count as one position, though the second has its servers renumbered", async () => {
  const { room, expert, during, debrief } = await lesson();
  expect(during.debrief).toBeNull();
  const [slip] = debrief.slips;
  expect(debrief).toMatchObject({ games: 6, slips: [{ wrong: 5, met: 6, canAsk: true, ply: slip.start }] });
  expect(slip.value).toBe(valueAfter(slip));
  const good = await room.host.watch(debrief.goodGame.game);
  expect([good.players[roleAt(good.start)].id, debrief.goodGame.names.length]).toEqual([expert.id, 2]);

  for (const student of room.students) {
    const { turningPoint } = (await room.entry(student)).debrief;
    const game = await student.watch(turningPoint.game);
    expect(turningPoint).toMatchObject({ own: student !== expert, played: game.moves[game.start], value: game.par });
    expect(turningPoint.after).toBe(valueAfter(turningPoint, turningPoint.played));
    expect(game.players[roleAt(game.start)].id === student.id).toBe(turningPoint.own);
  }
});

test("a question goes to every phone, its answers split with no names, and the reveal judges each", async () => {
  const { room, debrief } = await lesson();
  const [slip] = debrief.slips;
  const [ada, ben, cy, dev, removed] = room.students;
  await room.change(removed, { status: "removed" });
  bodyOf(await room.call("PUT /topic", { game: slip.game, ply: slip.ply }));
  const { question } = await room.entry(ada);
  expect(question).toEqual({
    rules: slip.rules,
    moves: slip.moves,
    start: slip.start,
    value: slip.value,
    number: question.number,
    mine: null,
    verdict: null,
  });
  await expect.poll(() => ben.events("tournament:question")).toEqual([{ id: room.id, asks: true }]);
  expect([(await room.entry(removed)).question, removed.events("tournament:question")]).toEqual([null, []]);

  const [right, wrong] = [solversMove(slip), recipesMove(slip)];
  const answer = async (student, servers, number = question.number) =>
    (await room.call("POST /topic/answers", { question: number, servers }, student)).status;
  expect([await answer(ada, [99]), await answer(ada, right, question.number + 1)]).toEqual([400, 409]);
  expect([await answer(ada, right), await answer(ada, right), await answer(ada, wrong)]).toEqual([200, 200, 409]);
  for (const student of [ben, cy]) await answer(student, wrong);
  const { topic } = await screen(room, "projector");
  expect(topic.answers).toEqual([
    { servers: wrong, count: 2, alike: false },
    { servers: right, count: 1, alike: false },
  ]);
  expect(JSON.stringify(topic)).not.toMatch(new RegExp(`Student|${slip.game}`));
  expect((await room.call("PUT /topic/line", { answer: 0, shown: 1 })).status).toBe(409);

  bodyOf(await room.call("POST /topic/reveal"));
  expect(await answer(dev, right)).toBe(409);
  const verdicts = await Promise.all(
    [ada, ben, dev].map(async (student) => (await room.entry(student)).question.verdict),
  );
  expect(verdicts).toEqual([slip.value, valueAfter(slip, wrong), null].map((value) => ({ value, best: right })));
  bodyOf(await room.call("PUT /topic/line", { answer: 0, shown: 2 }));
  const { line } = (await screen(room, "projector")).topic;
  expect([line.shown, line.moves[0]]).toEqual([2, wrong]);
  expect(valueAfter({ ...slip, moves: [...slip.moves, ...line.moves] })).toBe(valueAfter(slip, wrong));
  expect((await room.call("PUT /topic/line", { answer: 0, shown: 99 })).status).toBe(400);

  await room.must("POST /rounds");
  expect(await room.entry(ada)).toMatchObject({ question: null, debrief: null });
  expect((await room.call("PUT /topic", { game: slip.game, ply: slip.ply })).status).toBe(409);
});

test("answers that differ only in numbering are one, and a right one is shown though nobody gave it", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 4, { rounds: 1 });
  await room.must("POST /rounds");
  await room.playRound([], (game) =>
    game.moves.length === 1
      ? []
      : BOTS[game.moves.length % 2 ? "balanced" : "proof"](replay(game.rules, game.moves), 0),
  );
  const [slip] = (await reviewed(server, room)).slips;
  expect(slip).toMatchObject({ moves: [[1, 2]], wrong: 4 });
  await room.call("PUT /topic", { game: slip.game, ply: 1 });
  const { number } = (await screen(room)).topic;
  for (const [index, servers] of [[1], [2], [2]].entries())
    await room.call("POST /topic/answers", { question: number, servers }, room.students[index]);
  await room.call("POST /topic/reveal");
  expect((await screen(room)).topic.answers).toEqual([
    { servers: [2], count: 3, alike: true, value: 1 },
    { servers: [1, 2], count: 0, alike: false, value: 2 },
    { servers: [], count: 0, alike: false, value: 1 },
  ]);
  expect((await room.entry(room.students[0])).question.verdict.value).toBe(1);
});

test("the next round waits for a topic, which a restart keeps, and no game is reviewed twice", async () => {
  let reviews = 0;
  const workers = { ...INLINE_WORKERS, findSlips: (game) => ++reviews && INLINE_WORKERS.findSlips(game) };
  const { server, room, debrief } = await lesson({ autoStart: true }, { workers });
  await room.call("PUT /topic", { game: debrief.goodGame.game });
  await room.call("PUT /topic/line", { shown: 3 });
  await server.stop();
  const next = await testServer({ data: server.data, manualTime: true, workers });
  const again = new TestClass(next, await connect(next, room.host.identity), room.id, room.code);
  await next.time.advance(2 * BETWEEN_ROUNDS_MS);
  expect(await screen(again)).toMatchObject({
    debrief,
    topic: { kind: "game", line: { shown: 3 } },
    latestRound: { number: 1 },
  });
  expect(reviews).toBe(6);
  await again.call("DELETE /topic");
  await next.time.advance(2 * BETWEEN_ROUNDS_MS);
  await expect.poll(async () => (await again.must("GET")).rounds).toHaveLength(2);
});

test("a position that the solver does not reach is not asked, and a reopened match hides the question", async () => {
  const server = await testServer({ manualTime: true });
  const large = await TestClass.open(server, 2, { rules: { size: 37, alpha: 3 } });
  const table = await large.firstMatch();
  await table.builder.move(table.id, 0, range(1, 37));
  await table.scheduler.move(table.id, 1, []);
  await table.scheduler.must("game:resign", { id: table.id });
  expect((await reviewed(server, large)).slips).toMatchObject([{ ply: 1, canAsk: false }]);
  expect((await large.call("PUT /topic", { game: table.id, ply: 1 })).status).toBe(409);

  const small = await TestClass.open(server, 2, { rounds: 2 });
  const { id, builder, scheduler } = await small.firstMatch();
  await Promise.all([builder.playOut(id), scheduler.playOut(id, () => [])]);
  await small.must("POST /decisions", { round: 0, match: 0, decision: "draw" });
  await reviewed(server, small);
  bodyOf(await small.call("PUT /topic", { game: id, ply: 1 }));
  await small.must("POST /decisions", { round: 0, match: 0, decision: null });
  expect([(await small.entry(builder)).question, (await screen(small, "projector")).topic]).toEqual([null, null]);
});

test("a review that hangs holds up no round, and one that fails is passed over", async () => {
  for (const [findSlips, count] of [
    [() => new Promise(() => {}), 0],
    [() => Promise.reject(new Error("No memory.")), 2],
  ]) {
    const server = await testServer({ manualTime: true, workers: { ...INLINE_WORKERS, findSlips } });
    const room = await TestClass.open(server, 2, { rounds: 2 });
    await room.must("POST /rounds");
    await room.playRound();
    await server.time.advance(2000);
    await expect
      .poll(async () => (await screen(room)).debrief)
      .toEqual({ games: 2, reviewed: count, slips: [], goodGame: null });
    expect((await room.must("POST /rounds")).rounds).toHaveLength(2);
  }
});

test("the projector stops showing boards before they would be the slowest pair's", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 6);
  const { matches } = (await room.must("POST /rounds")).rounds[0];
  const shown = [];
  for (const { players, games } of matches) {
    const { boards, liveGames } = await screen(room, "projector");
    shown.push([boards.length, liveGames]);
    await room.student(players[0]).must("game:resign", { id: games[0] });
  }
  expect(shown).toEqual([
    [3, 3],
    [2, 2],
    [0, 1],
  ]);
});
