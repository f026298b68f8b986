import { expect, test } from "vitest";
import { opening, score } from "../game/position.ts";
import { range, sum } from "../lists.ts";
import { hoarder } from "../puzzles/recipes.ts";
import { boardsUpTo } from "../testing/boards.ts";
import { par } from "../theory/par.ts";
import { BOTS, playOut } from "./bots.ts";

const scoreOf = (rules, builder, scheduler, seed = 0) => score(playOut(opening(rules), { builder, scheduler }, seed));

test("nemesis holds greedy to half on every board to size 64, and balanced to par", () => {
  const boards = boardsUpTo(64);
  expect(boards.map((rules) => scoreOf(rules, BOTS.nemesis, BOTS.greedy))).toEqual(
    boards.map(({ size }) => Math.ceil(size / 2)),
  );
  expect(boards.map((rules) => scoreOf(rules, BOTS.nemesis, BOTS.balanced))).toEqual(boards.map(par));
});

test.each([12, 24, 37])("with unlimited α it holds a hoarder under par at size %i", (size) => {
  const rules = { size, alpha: "inf" };
  expect(scoreOf(rules, BOTS.nemesis, hoarder)).toBeLessThan(par(rules));
});

test("ranking against staircase averages near 1 − 1/e", () => {
  const scores = range(1, 150).map((seed) => scoreOf({ size: 50, alpha: 1 }, BOTS.staircase, BOTS.ranking, seed));
  expect(Math.abs(sum(scores) / 150 / 50 - (1 - 1 / Math.E))).toBeLessThan(0.015);
});
