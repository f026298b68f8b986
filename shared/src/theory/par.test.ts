import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { capacity } from "../game/rules.ts";
import { range, sum } from "../lists.ts";
import { ALPHAS, boardsUpTo } from "../testing/boards.ts";
import { par, plan } from "./par.ts";

test("par equals the reference table", () => {
  const table = readFileSync(new URL("../fixtures/par.csv", import.meta.url), "utf8");
  const rows = table
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  expect(rows).toHaveLength(68);
  expect(rows.map(([size]) => [size, ...ALPHAS.map((alpha) => par({ size, alpha }))])).toEqual(rows);
});

test("Figure 1's board has plan (6, 1, 1) and par 10, with or without spares", () => {
  expect(plan({ size: 18, alpha: 2 })).toEqual([6, 1, 1]);
  expect(par({ size: 18, alpha: 2, servers: 25, tasks: 20 })).toBe(10);
});

test("no solution of system (1) has a larger sum than the plan", () => {
  const best = (size, phase, total, most) =>
    Math.max(
      total,
      ...range(1, most)
        .filter((loss) => (total + loss) * (1 + loss) <= size - phase)
        .map((loss) => best(size, phase + 1, total + loss, loss)),
    );
  for (const rules of boardsUpTo(50)) {
    const firsts = range(0, Math.floor(rules.size / (1 + capacity(rules.alpha))));
    expect(sum(plan(rules))).toBe(Math.max(...firsts.map((first) => best(rules.size, 1, first, rules.size))));
  }
});
