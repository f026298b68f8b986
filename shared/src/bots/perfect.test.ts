import fc from "fast-check";
import { expect, test } from "vitest";
import { replay } from "../game/history.ts";
import { reaches } from "../game/outcome.ts";
import { playLegal } from "../game/play.ts";
import { opening, score, turn } from "../game/position.ts";
import { byRole, ROLES } from "../game/rules.ts";
import { range } from "../lists.ts";
import { legalMoves } from "../puzzles/choices.ts";
import { Solver } from "../review/solver.ts";
import { anyBoard, anyPosition } from "../testing/boards.ts";
import { par } from "../theory/par.ts";
import { balanced } from "./balanced.ts";
import { BOTS, playOut } from "./bots.ts";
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

test.each(ROLES)("among best moves, as %s it prefers those to which more replies are wrong", (role) => {
  const solver = new Solver();
  const positions = range(1, 100).map((seed) => {
    const { rules, moves } = playOut(
      opening({ size: 6, alpha: 2 }),
      { builder: BOTS.random, scheduler: balanced },
      seed,
    );
    return replay(rules, moves.slice(0, role === "builder" ? 4 : 5));
  });
  const wrongShare = (position, move) => {
    const next = playLegal(position, move);
    const replies = legalMoves(next);
    return (
      replies.filter((reply) => solver.value(playLegal(next, reply)) !== solver.value(next)).length / replies.length
    );
  };
  const gains = positions.map((at, seed) =>
    Math.sign(wrongShare(at, perfect(at, seed)) - wrongShare(at, solver.move(at))),
  );
  const count = (sign) => gains.filter((gain) => gain === sign).length;
  expect(count(1)).toBeGreaterThan(2 * count(-1));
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
