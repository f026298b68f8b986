import { replay } from "@bvs/shared/game/history";
import { expect, test } from "vitest";
import { swept, toggled } from "./selection.ts";

const building = replay({ size: 6, alpha: 2 }, []);
const scheduling = replay({ size: 6, alpha: 2 }, [[1, 3, 4, 6]]);

test("a sweep adds a range, or from a picked server removes one", () => {
  expect(swept(building, [1], 5, 3)).toEqual([1, 5, 4, 3]);
  expect(swept(building, [1, 2, 3, 4], 2, 6)).toEqual([1]);
});

test("Scheduler picks only offered servers, and past α the oldest pick makes way", () => {
  expect(toggled(scheduling, [1], 2)).toEqual([1]);
  expect(swept(scheduling, [], 1, 6)).toEqual([1, 3]);
  expect(toggled(scheduling, [4, 1], 6)).toEqual([1, 6]);
});
