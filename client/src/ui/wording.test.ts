import { expect, it } from "vitest";
import { clockFace } from "./wording.ts";

it.each([
  [0, "0:00.0"],
  [9999, "0:09.9"],
  [10_000, "0:10"],
  [161_000, "2:41"],
  [3_599_999, "59:59"],
  [3_600_000, "1:00:00"],
])("shows %i ms as %s", (ms, face) => {
  expect(clockFace(ms)).toBe(face);
});
