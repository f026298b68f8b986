import { ROLES } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { expect, test } from "vitest";
import { BANK, puzzlesOf, puzzleWithId } from "../deals/bank.ts";
import { recipesMove, solversMove, valueAfter } from "../testing/deals.ts";
import { call, connect, newPlayer } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { dailyPuzzle } from "./daily.ts";
import { NEW_RATING, ratingAfter } from "./rating.ts";

const DAY_MS = 86_400_000;

async function solver(options) {
  const server = await testServer(options);
  const pat = await newPlayer(server, "Pat");
  const progress = async (zone = "UTC") => (await pat.call(`GET /api/puzzles?zone=${zone}`)).body;
  const start = async (id, more) => (await pat.must("challenge:start", { id, endEarly: true, ...more })).game;
  const attempt = async (id, choose, more) => pat.playOut((await start(id, more)).id, choose);
  return { server, pat, progress, start, attempt };
}

test.each(ROLES)("a %s's puzzle is a challenge against perfect, and is played out unless asked", async (role) => {
  const { id, moves, goal } = puzzlesOf(2, role)[0];
  const { pat, start } = await solver();
  const game = await start(id, { endEarly: undefined });
  expect(game).toMatchObject({ moves, start: moves.length, par: goal, players: { [role]: { id: pat.id } } });
  expect(Object.values(game.players).map(({ bot }) => bot)).toContain("perfect");
  const { challenge, score } = await pat.playOut(game.id, solversMove);
  expect([challenge, score]).toEqual([{ id, goal, helped: false, passed: true }, goal]);
});

test.each(ROLES)(
  "a %s's move that loses the goal ends the puzzle at once, with a reply that punishes it",
  async (role) => {
    const { id, moves, goal } = puzzlesOf(1, role)[3];
    const { pat, start, attempt } = await solver();
    const lost = await attempt(id, recipesMove);
    expect(lost.challenge).toMatchObject({ passed: false, decidedAt: moves.length + 1 });
    expect(valueAfter({ ...lost, moves: lost.moves.slice(0, moves.length + 2) })).toBe(lost.score);
    expect([lost.score === goal, pat.events("game:moved")]).toEqual([false, []]);

    expect(await pat.outcome("challenge:start", { id, retry: { game: lost.id, ply: moves.length - 1 } })).toBe(
      "bad-request",
    );
    const again = await start(id, { retry: { game: lost.id, ply: moves.length } });
    expect(again).toMatchObject({ moves, start: moves.length, challenge: { helped: true } });
  },
);

test("a puzzle ends as soon as the rest is routine, and never while a recipe would still lose it", async () => {
  const { attempt } = await solver();
  const ownMoves = [];
  for (const { id, goal } of range(0, 23).map((index) => BANK[index * 50])) {
    const { challenge, score, start, moves, rules } = await attempt(id, solversMove);
    expect([challenge.passed, score], id).toEqual([true, goal]);
    expect(challenge.decidedAt, id).toBeLessThan(moves.length - 1);
    const next = { rules, moves: moves.slice(0, challenge.decidedAt + 1) };
    expect(valueAfter(next, recipesMove(next)), id).toBe(goal);
    ownMoves.push((challenge.decidedAt - start + 1) / 2);
  }
  expect([Math.min(...ownMoves), Math.max(...ownMoves) > 1]).toEqual([1, true]);
});

test("only a first attempt is rated, and the rating chooses the next puzzle", async () => {
  const { server, pat, progress, attempt } = await solver();
  expect((await call(server, "GET /api/puzzles")).body).toMatchObject({ rating: 1500, deviation: 350, last: null });
  const offered = [];
  for (const _ of range(1, 14)) {
    const { next } = await progress();
    expect((await progress()).next).toEqual(next);
    offered.push(puzzleWithId(next.id));
    await attempt(next.id, solversMove);
  }
  const high = await progress();
  expect([new Set(offered).size, offered[0].level, offered.at(-1).level]).toEqual([14, 1, 3]);
  expect(high.rating).toBe(
    Math.round(offered.reduce((now, { rating }) => ratingAfter(now, rating, true), NEW_RATING).rating),
  );

  const missed = await attempt(high.next.id, recipesMove);
  const low = await progress();
  expect(low).toMatchObject({ attempts: 15, solved: 14, last: { game: missed.id, change: low.rating - high.rating } });
  expect(low.rating).toBeLessThan(high.rating);
  await attempt(high.next.id, solversMove);
  await attempt(offered[0].id, recipesMove);
  const elsewhere = await connect(await testServer({ data: server.data }), pat.identity);
  expect((await elsewhere.call("GET /api/puzzles")).body).toEqual(low);
});

test("a first attempt waits to be carried on, and is lost by help, giving up or beginning again", async () => {
  const { pat, progress, start, attempt } = await solver();
  const [untouched, hinted, resigned, abandoned] = puzzlesOf(1);
  const tally = async () => [(await progress()).solved, (await progress()).attempts];

  const waiting = await start(untouched.id);
  expect((await progress()).next).toEqual({ id: untouched.id, game: waiting.id });
  await attempt(untouched.id, solversMove);
  expect(await tally()).toEqual([1, 1]);

  const helped = await start(hinted.id);
  await pat.must("challenge:hint", { id: helped.id });
  await pat.playOut(helped.id, solversMove);
  await pat.must("game:resign", { id: (await start(resigned.id)).id });
  const left = await start(abandoned.id, { endEarly: false });
  await pat.must("game:move", { id: left.id, ply: left.start, servers: recipesMove(left) });
  await attempt(abandoned.id, solversMove);
  expect(await tally()).toEqual([1, 4]);
});

test("the daily puzzle follows the player's day, and keeps a streak", async () => {
  let now = Date.parse("2027-03-27T10:30:00Z");
  const { server, pat, progress, attempt } = await solver({ date: () => now });
  const solveToday = async (zone, choose = solversMove) => attempt((await progress(zone)).daily.id, choose, { zone });
  const [east, west] = await Promise.all(
    ["Pacific/Kiritimati", "Europe/Warsaw"].map(async (zone) => (await progress(zone)).daily),
  );
  expect([east.day, west.day, east.id === west.id]).toEqual(["2027-03-28", "2027-03-27", false]);
  expect((await call(server, "GET /api/puzzles")).body.daily.id).toBe(west.id);

  const daily = async () => (await progress("Europe/Warsaw")).daily;
  await solveToday("Europe/Warsaw", recipesMove);
  expect(await daily()).toMatchObject({ tries: 1, solved: false, streak: 0, game: null });
  for (const choose of [solversMove, recipesMove]) await solveToday("Europe/Warsaw", choose);
  expect(await daily()).toMatchObject({ tries: 2, solved: true, streak: 1 });

  // Warsaw's clocks go forward that night, so its next day is 23 hours long.
  now = Date.parse("2027-03-28T21:59:00Z");
  expect(await daily()).toMatchObject({ day: "2027-03-28", solved: false, streak: 1 });
  await attempt(west.id, solversMove, { zone: "Europe/Warsaw" });
  expect((await daily()).solved).toBe(false);
  await solveToday("Europe/Warsaw");
  now += 60_000;
  expect(await daily()).toMatchObject({ day: "2027-03-29", streak: 2 });
  now += DAY_MS;
  expect((await daily()).streak).toBe(0);

  expect((await pat.call("GET /api/puzzles?zone=Mars/Olympus")).body.error.message).toContain("time zone");
});

test("no daily puzzle comes twice in a year", () => {
  const days = range(0, 365).map((day) => new Date(Date.parse("2027-01-01") + day * DAY_MS).toISOString().slice(0, 10));
  expect(new Set(days.map(dailyPuzzle)).size).toBe(days.length);
});

test("a puzzle to practise on is new each time, and is not rated", async () => {
  const player = await newPlayer(await testServer(), "Ada");
  const drawn = [];
  for (const _ of Array(60)) drawn.push((await player.call("POST /api/puzzles/practice", { level: 2 })).body.puzzle);
  expect(new Set(drawn.map(({ id }) => id)).size).toBe(60);
  expect(drawn[0]).toEqual(BANK.find(({ id, level }) => id === drawn[0].id && level === 2));
  expect((await player.call("GET /api/puzzles")).body.attempts).toBe(0);
  expect((await player.call("POST /api/puzzles/practice", { level: 4 })).status).toBe(400);
});
