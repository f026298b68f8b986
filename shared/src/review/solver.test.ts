import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BOTS, playOut } from "../bots/bots.ts";
import { history, replay } from "../game/history.ts";
import { play, playLegal } from "../game/play.ts";
import { opening, score, turn } from "../game/position.ts";
import { byRole, serverCount } from "../game/rules.ts";
import { range, subsets, sum } from "../lists.ts";
import { anyBoard, anyPosition, boardsUpTo } from "../testing/boards.ts";
import { par } from "../theory/par.ts";
import { EXACT_SERVERS, Solver } from "./solver.ts";

const solver = new Solver();

test("it agrees with the reference positions", () => {
  const lines = readFileSync(new URL("../fixtures/positions.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const cases = lines.map((line) => JSON.parse(line));
  expect(cases).toHaveLength(117);
  expect(cases.map(({ rules, moves }) => solver.value(replay(rules, moves)))).toEqual(cases.map(({ value }) => value));
});

test("it finds par at every opening that it reaches, and says when it does not reach", () => {
  const boards = [...boardsUpTo(EXACT_SERVERS), { size: 7, alpha: 2, servers: 10, tasks: 9 }];
  expect(boards.map((rules) => solver.value(opening(rules)))).toEqual(boards.map(par));
  expect(solver.value(opening({ size: 40, alpha: 2 }))).toBeNull();
});

test("a budget lasts for the solver's life, and past it the optimal bots move", () => {
  const positions = history(
    { size: 12, alpha: 3 },
    playOut(
      opening({ size: 12, alpha: 3 }),
      byRole(() => BOTS.random),
      1,
    ).moves,
  )
    .slice(0, -1)
    .reverse();
  const valuesWith = (steps) => {
    const limited = new Solver(steps);
    return positions.map((position) => limited.value(position));
  };
  const values = valuesWith(50_000);
  expect([values[0], values.at(-1)]).toEqual([expect.any(Number), null]);
  expect(values).toEqual(positions.map((position, index) => (values[index] === null ? null : solver.value(position))));
  expect(valuesWith(50_000)).toEqual(values);
  expect(positions.map((position) => new Solver(0).move(position))).toEqual(
    positions.map((position) => (turn(position) === "builder" ? BOTS.nemesis : BOTS.balanced)(position, 0)),
  );
});

test("the default budget reaches past the small positions, which stay exact once it is spent", () => {
  const spent = new Solver();
  const small = { size: EXACT_SERVERS, alpha: "inf" };
  expect(spent.value(opening({ size: 18, alpha: 2 }))).toBe(par({ size: 18, alpha: 2 }));
  expect(spent.value(opening({ size: 20, alpha: "inf" }))).toBeNull();
  expect(spent.value(opening(small))).toBe(par(small));
});

/** Minimax over every legal move, with nothing but the rules and a memo. */
function bruteValue(position, memo = new Map()) {
  const mover = turn(position);
  if (mover === null) return score(position);
  const key = `${position.offers.map(String).sort().join("|")}/${mover === "scheduler" && position.offers.at(-1)}/${position.holders.map((task) => (task === null ? "" : position.holders.indexOf(task)))}`;
  if (!memo.has(key)) {
    const nexts = subsets(range(1, serverCount(position.rules))).flatMap((move) => play(position, move).value ?? []);
    memo.set(key, (mover === "builder" ? Math.min : Math.max)(...nexts.map((next) => bruteValue(next, memo))));
  }
  return memo.get(key);
}

test("it agrees with a plain brute force, spares included", () => {
  const tiny = ({ rules, moves }) => rules.servers * (rules.tasks - Math.floor(moves.length / 2)) <= 14;
  const agrees = (position) => solver.value(position) === bruteValue(position);
  fc.assert(fc.property(anyPosition(anyBoard(6, 1)).filter(tiny), agrees), { seed: 1, numRuns: 300 });
});

test("each value is the best of the values one move on, and the solver's move keeps it", () => {
  const property = fc.property(anyPosition(anyBoard(7, 1)), (position) => {
    const nexts = subsets(range(1, position.rules.servers)).flatMap((move) => play(position, move).value ?? []);
    const best = (turn(position) === "builder" ? Math.min : Math.max)(...nexts.map((next) => solver.value(next)));
    expect(solver.value(position)).toBe(best);
    expect(solver.value(playLegal(position, solver.move(position)))).toBe(best);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("in positions that others played into, nemesis gives away far less than a random offer does", () => {
  const positions = fc
    .sample(anyPosition(anyBoard(9, 1)), { seed: 1, numRuns: 800 })
    .filter((p) => turn(p) === "builder");
  const regret = (bot) => sum(positions.map((p) => solver.value(playLegal(p, bot(p, 1))) - solver.value(p)));
  expect(regret(BOTS.nemesis)).toBeLessThan(regret(BOTS.random) / 5);
});
