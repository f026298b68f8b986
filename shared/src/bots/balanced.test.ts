import { expect, test } from "vitest";
import { replay } from "../game/history.ts";
import { balanced } from "./balanced.ts";

const all = [1, 2, 3, 4, 5, 6];

test.each([
  ["takes as many idle servers as α allows", 4, [all], [1, 2, 3, 4]],
  ["evens out with the richest task", "inf", [all, all, all], [4, 5, 6]],
  ["tops idle servers up from a richer task", 5, [all, [1, 2, 3, 4, 5], all], [4, 5, 6]],
  ["takes only what is offered", "inf", [all, all, [2]], [2]],
  ["never starves a task", 2, [all, [1], [1]], []],
])("balanced %s", (_, alpha, moves, assignment) => {
  expect(balanced(replay({ size: 6, alpha }, moves))).toEqual(assignment);
});
