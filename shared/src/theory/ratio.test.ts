import { expect, test } from "vitest";
import { ALPHAS } from "../testing/boards.ts";
import { par } from "./par.ts";
import { fractionName, ratio, ratioFraction } from "./ratio.ts";

test("Theorem 2's limits are 1/2, 5/9, 4/7, … and 0.588", () => {
  expect([1, 2, 3].map((alpha) => fractionName(ratioFraction(alpha)))).toEqual(["1/2", "5/9", "4/7"]);
  const { numerator, denominator } = ratioFraction(12);
  expect(Number(numerator) / Number(denominator)).toBeCloseTo(ratio(12), 12);
  expect(ratio("inf")).toBeCloseTo(0.588, 3);
  expect(ratio(1_000_000)).toBeCloseTo(ratio("inf"), 10);
});

test.each(ALPHAS)("par ÷ size comes to the limit for α = %s", (alpha) => {
  expect(par({ size: 1_000_000, alpha }) / 1_000_000).toBeCloseTo(ratio(alpha), 3);
});
