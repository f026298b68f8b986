import { expect, test } from "vitest";
import { makeRecord, parseRecord } from "./record.ts";

const rules = { size: 3, alpha: 2 };

test("a record may stop mid-game, lack its format, list servers in any order and have other fields", () => {
  const { value } = parseRecord({
    rules: { ...rules, servers: 3, colour: "red" },
    moves: [
      [3, 1, 2],
      [2, 1],
    ],
    score: 9,
  });
  expect(makeRecord(value)).toEqual({
    format: "bvs-game/1",
    rules,
    moves: [
      [1, 2, 3],
      [1, 2],
    ],
  });
});

test.each([
  [[], "must be an object"],
  [{ format: "bvs-game/2", rules, moves: [] }, "format"],
  [{ rules: { size: 0, alpha: 2 }, moves: [] }, "Size must be"],
  [{ rules: { size: 3, alpha: "2" }, moves: [] }, "Alpha must be"],
  [{ rules: { ...rules, tasks: 2 }, moves: [] }, "Tasks must be"],
  [{ rules }, '"moves"'],
  [{ rules, moves: [[1], "1"] }, "Ply 1 (Scheduler, task A): A move must be a list"],
  [{ rules, moves: [[1], [1], [1]] }, "Ply 2 (Builder, task B): Tasks A, B would have only 1 server"],
])("%j is refused with its cause", (input, cause) => {
  expect(parseRecord(input).error.message).toContain(cause);
});
