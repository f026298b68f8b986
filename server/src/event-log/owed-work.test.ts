import { range } from "@bvs/shared/lists";
import { expect, test, vi } from "vitest";
import { ManualTime } from "../testing/manual-time.ts";
import { OwedWork, RETRY_MS } from "./owed-work.ts";

test("more stuck jobs than a sweep takes at once do not starve the one behind them", async () => {
  const time = new ManualTime(() => new Promise(setImmediate));
  const owed = [...range(1, 600).map((n) => `hangs ${n}`), ...range(1, 600).map((n) => `fails ${n}`), "healthy"];
  const [run, onFailure] = [vi.fn(), vi.fn()];
  run.mockImplementation(async (id) => {
    if (id.startsWith("hangs")) await new Promise(() => {});
    if (id.startsWith("fails")) throw new Error("Broken.");
    return null;
  });
  const work = new OwedWork({ run, onFailure }, time);
  for (const _ of range(1, 3)) {
    await work.sweep(async (limit) => owed.slice(0, limit));
    await time.advance(RETRY_MS);
  }
  const runsOf = (id) => run.mock.calls.filter(([ran]) => ran === id).length;
  expect([runsOf("healthy"), runsOf("hangs 1")]).toEqual([1, 1]);
  expect(runsOf("fails 1")).toBeGreaterThan(2);
  expect(onFailure).toHaveBeenCalledTimes(600);
  work.stop();
  expect(time.pendingTimers).toBe(0);
});
