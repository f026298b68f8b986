import fc from "fast-check";
import { expect, test } from "vitest";
import { couldBeBalanced } from "../bots/balanced.ts";
import { BOTS, playOut } from "../bots/bots.ts";
import { history, replay } from "../game/history.ts";
import { reaches } from "../game/outcome.ts";
import { playLegal } from "../game/play.ts";
import { lastOffer, opening, score, turn } from "../game/position.ts";
import { roleAt } from "../game/rules.ts";
import { subsets } from "../lists.ts";
import { hoarder } from "../puzzles/recipes.ts";
import { randomStream, shuffled } from "../random.ts";
import { anyBoard } from "../testing/boards.ts";
import { assured } from "./bounds.ts";
import { review } from "./review.ts";
import { Solver } from "./solver.ts";
import { lossStory } from "./wording.ts";

const solver = new Solver();
const withoutSolver = (rules, moves) => review(rules, moves, { solver: new Solver(0) });
const game = (rules, scheduler) => playOut(opening(rules), { builder: BOTS.nemesis, scheduler }, 0).moves;
const starvingAt = (ply) => (position) => (position.moves.length === ply ? [] : BOTS.balanced(position, 0));
const tieBreaks = (position) => subsets(lastOffer(position)).filter((move) => couldBeBalanced(position, move));
const anyTieBreak = (position, seed) => shuffled(tieBreaks(position), randomStream(seed, position.moves.length))[0];

/** A bot that now and then moves at random, which gives starving moves and offers that are not nested. */
const erratic = (...bots) =>
  fc.tuple(fc.constantFrom(...bots), fc.constantFrom(0, 0.15, 0.5, 1)).map(
    ([bot, share]) =>
      (position, seed) =>
        (randomStream(seed, "erratic", position.moves.length)() < share ? BOTS.random : bot)(position, seed),
  );
const anyGame = fc
  .tuple(
    anyBoard(8, 2),
    erratic(BOTS.nemesis, BOTS.proof, BOTS.staircase),
    erratic(anyTieBreak, hoarder, BOTS.greedy),
    fc.nat(),
  )
  .map(([rules, builder, scheduler, seed]) => playOut(opening(rules), { builder, scheduler }, seed));

test("with the solver off the bounds hold the exact value, and better moves keep their bound", () => {
  const seen = { builder: 0, scheduler: 0, open: 0 };
  for (const { rules, moves } of fc.sample(anyGame, { seed: 1, numRuns: 800 })) {
    const { positions } = withoutSolver(rules, moves);
    history(rules, moves).forEach((position, ply) => {
      const { least, most, value, exact, better } = positions[ply];
      const holds = [solver.value(position), value].every((inside) => least <= inside && inside <= most);
      const role = roleAt(ply);
      const keeps = !better || reaches(role, solver.value(playLegal(position, better)), assured({ least, most }, role));
      expect(holds && keeps && exact === (least === most), JSON.stringify({ rules, moves, ply })).toBe(true);
      if (better) seen[role]++;
      if (!exact) seen.open++;
    });
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test("a small game is exact throughout, and its punishment ends on the value after the losing move", () => {
  for (const end of fc.sample(anyGame, { seed: 2, numRuns: 200 })) {
    const { rules, moves } = end;
    const { positions, par, loss, punishment } = review(rules, moves, { solver });
    const values = history(rules, moves).map((position) => solver.value(position));
    expect(positions.map(({ least, most }) => [least, most])).toEqual(values.map((value) => [value, value]));
    expect(loss === null).toBe(score(end) === par);
    if (!loss) continue;
    expect(loss).toEqual({ loser: roleAt(loss.first), first: loss.last, last: loss.first });
    const shown = replay(rules, [...moves.slice(0, loss.last + 1), ...punishment]);
    expect([turn(shown), score(shown)]).toEqual([null, values[loss.last + 1]]);
  }
});

test("BALANCED's ties may fall any way, but it takes from the richest and stops when things are even", () => {
  const all = [1, 2, 3, 4, 5, 6];
  const moves = [all, [1, 2], all, [3, 4], all, [5], [1, 2, 3, 4, 5]];
  expect(tieBreaks(replay({ size: 6, alpha: 3 }, moves))).toEqual([[1], [2], [3], [4]]);
  expect(tieBreaks(replay({ size: 6, alpha: 3 }, [all, [1, 2, 3], all, [4, 5], all]))).toEqual([
    [1, 6],
    [2, 6],
    [3, 6],
  ]);
});

test("a review finds the move that lost par, a better one, and the reason", () => {
  const rules = { size: 2, alpha: 2 };
  const moves = game(rules, BOTS.greedy);
  const reviewed = review(rules, moves);
  expect(reviewed.positions.filter(({ mistake }) => mistake)).toMatchObject([{ ply: 1, value: 2, better: [1, 2] }]);
  expect(lossStory(rules, moves, reviewed)).toEqual({
    title: "Scheduler lost the game at task A",
    reasons: [
      "Scheduler gave A server 1, which left server 2 idle.",
      "Builder can now hold Scheduler to 1 task, and par is 2. Played out, it starves B by offering only server 1, another task's last.",
      "Giving A servers 1, 2 would have made sure of par.",
    ],
  });
});

test("a Builder's slip is explained too", () => {
  const rules = { size: 2, alpha: 1 };
  const moves = [[1, 2], [1], [2], [2]];
  expect(lossStory(rules, moves, review(rules, moves)).reasons).toEqual([
    "Builder offered B server 2, which let Scheduler have idle server 2.",
    "Scheduler can now serve at least 2 tasks, and par is 1. It begins by giving B server 2.",
    "Offering B server 1 would have made sure of par.",
  ]);
});

test.each([
  [{ size: 24, alpha: "inf" }, 1],
  [{ size: 37, alpha: 3 }, 5],
  [{ size: 64, alpha: 2 }, 3],
])("on %o the bounds alone convict an early slip", (rules, ply) => {
  const { loss, punishment } = withoutSolver(rules, game(rules, starvingAt(ply)));
  expect(loss).toEqual({ loser: "scheduler", first: ply, last: ply });
  expect(punishment).not.toBeNull();
});

test("where the bounds overlap it gives a stretch, and convicts nothing in it", () => {
  const rules = { size: 40, alpha: 2 };
  const { moves } = playOut(opening(rules), { builder: BOTS.random, scheduler: BOTS.balanced }, 1);
  const reviewed = withoutSolver(rules, moves);
  const { loser, first, last } = reviewed.loss;
  expect([loser, first < last]).toEqual(["builder", true]);
  expect(reviewed.positions.slice(first, last + 1).filter(({ mistake }) => mistake)).toEqual([]);
  expect(lossStory(rules, moves, reviewed).title).toMatch(/^Builder lost the game between tasks/);
});

test("given moves are not convicted, and the game is judged against their value", () => {
  const rules = { size: 4, alpha: 2 };
  const moves = game(rules, () => []);
  expect(review(rules, moves)).toMatchObject({ par: 3, loss: { first: 1, last: 1 } });
  const { positions, par, loss } = review(rules, moves, { start: 2 });
  expect([par, positions[1].mistake, loss.first]).toEqual([2, false, 5]);
});
