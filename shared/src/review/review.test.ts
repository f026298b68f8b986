import { expect, test } from "vitest";
import { BOTS, playOut } from "../bots/bots.ts";
import { opening } from "../game/position.ts";
import { losingPly, review } from "./review.ts";

const game = (rules, scheduler) => playOut(opening(rules), { builder: BOTS.nemesis, scheduler }, 0).moves;

test("a review finds the move that lost par, and a better one", () => {
  const rules = { size: 2, alpha: 2 };
  const positions = review(rules, game(rules, BOTS.greedy));
  expect(positions.map(({ value }) => value)).toEqual([2, 2, 1, 1, 1]);
  expect(positions.filter(({ better }) => better)).toEqual([{ ply: 1, value: 2, exact: true, better: [1, 2] }]);
  expect([losingPly(positions, "scheduler", 2), losingPly(positions, "builder", 2)]).toEqual([1, null]);
});

test("a large game is estimated until it is small enough, and no estimate convicts a move", () => {
  const rules = { size: 40, alpha: 2 };
  const positions = review(rules, game(rules, BOTS.greedy));
  expect(positions[0]).toEqual({ ply: 0, value: 23, exact: true });
  expect(positions[1].exact).toBe(false);
  expect(positions.at(-10)).toMatchObject({ value: 20, exact: true });
  const estimatedDrops = positions.filter(({ ply, value, exact }) => !exact && positions[ply + 1].value < value);
  expect(estimatedDrops.length).toBeGreaterThan(0);
  expect(estimatedDrops.filter(({ better }) => better)).toEqual([]);
});
