import { expect, test } from "vitest";
import { boardName, serversName, taskName } from "./notation.ts";

test("tasks are named as a spreadsheet's columns are", () => {
  expect([0, 25, 26, 63, 701, 702].map(taskName)).toEqual(["A", "Z", "AA", "BL", "ZZ", "AAA"]);
});

test("runs of three or more servers are shortened", () => {
  expect([[], [2], [8, 1, 2, 3, 7]].map(serversName)).toEqual(["no server", "server 2", "servers 1–3, 7, 8"]);
});

test("a board names its spares", () => {
  expect(boardName({ size: 6, alpha: "inf", servers: 8, tasks: 7 })).toBe(
    "size 6, α = ∞, 2 spare servers, 1 spare task",
  );
});
