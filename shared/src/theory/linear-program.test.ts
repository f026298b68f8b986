import { expect, test } from "vitest";
import { range, sum } from "../lists.ts";
import { boardsUpTo } from "../testing/boards.ts";
import { linearProgram } from "./linear-program.ts";
import { par } from "./par.ts";

const ROUNDING = 1e-9;

test("both solutions are feasible", () => {
  for (const rules of boardsUpTo(64)) {
    const { x0, m, primal, dual } = linearProgram(rules);
    expect([primal.length, dual.length]).toEqual([m, m]);
    const slacks = range(1, m).flatMap((k) => [
      rules.size - k * x0 - sum(range(k, m).map((j) => (1 + (j - 1) * k) * primal[j - 1])),
      sum(range(1, k).map((i) => (1 + (k - 1) * i) * dual[i - 1])) - (k - 1),
    ]);
    expect(Math.min(...primal, ...dual, ...slacks)).toBeGreaterThan(-ROUNDING);
  }
});

test("they agree with each other and with the closed form, and bound par", () => {
  for (const rules of [...boardsUpTo(64), { size: 1_000_000, alpha: 3 }, { size: 1_000_000, alpha: "inf" }]) {
    const { primalValue, dualValue, closedForm, leastPar, mostPar } = linearProgram(rules);
    expect(Math.abs(primalValue - dualValue)).toBeLessThan(ROUNDING * rules.size);
    expect(Math.abs(primalValue - closedForm)).toBeLessThan(ROUNDING * rules.size);
    expect(par(rules)).toBeGreaterThan(leastPar - ROUNDING);
    expect(par(rules)).toBeLessThanOrEqual(mostPar);
  }
});
