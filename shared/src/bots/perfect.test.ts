import fc from "fast-check";
import { expect, test } from "vitest";
import { replay } from "../game/history.ts";
import { reaches } from "../game/outcome.ts";
import { playLegal } from "../game/play.ts";
import { opening, score, turn } from "../game/position.ts";
import { byRole, ROLES } from "../game/rules.ts";
import { range } from "../lists.ts";
import { RECIPES } from "../puzzles/recipes.ts";
import { Solver } from "../review/solver.ts";
import { anyBoard, anyPosition } from "../testing/boards.ts";
import { par } from "../theory/par.ts";
import { balanced } from "./balanced.ts";
import { BOTS, playOut } from "./bots.ts";
import { nemesis } from "./nemesis.ts";
import { perfect } from "./perfect.ts";

test("from any small position it keeps the value, and always moves alike", () => {
  const solver = new Solver();
  const property = fc.property(anyPosition(anyBoard(7)), fc.nat(), (position, seed) => {
    const move = perfect(position, seed);
    expect(solver.value(playLegal(position, move))).toBe(solver.value(position));
    expect(perfect(position, seed)).toEqual(move);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("it holds the position in which every reply of BALANCED loses", () => {
  const position = replay({ size: 5, alpha: 2 }, [[1, 3, 4], [1, 3], [2, 3], [2], [1, 2, 3, 5]]);
  const against = (scheduler) => score(playOut(position, { builder: perfect, scheduler }, 0));
  expect([against(perfect), against(balanced)]).toEqual([4, 3]);
});

test("among best moves it steers for one that a recipe answers wrongly", () => {
  const start = opening({ size: 6, alpha: 2 });
  const hoarder = (position) => RECIPES.scheduler[1](position)[0];
  const scores = range(1, 12).map((seed) => score(playOut(start, { builder: perfect, scheduler: hoarder }, seed)));
  expect(score(playOut(start, { builder: nemesis, scheduler: hoarder }, 0))).toBe(4);
  expect(scores.filter((served) => served < 4).length).toBeGreaterThanOrEqual(9);
});

test.each(ROLES)("as %s it makes par on a board that it cannot solve at first", (role) => {
  const rules = { size: 22, alpha: 2 };
  const other = role === "builder" ? balanced : BOTS.staircase;
  const end = playOut(
    opening(rules),
    byRole((seat) => (seat === role ? perfect : other)),
    1,
  );
  expect([turn(end), reaches(role, score(end), par(rules))]).toEqual([null, true]);
});
