import { expect, test } from "vitest";
import { inBackground } from "./background.ts";

// Each job is a flag in shared memory, which the thread waits for.
const WAITER = new URL(`data:text/javascript,
  import { parentPort } from "node:worker_threads";
  parentPort.on("message", (flag) => parentPort.postMessage({ answer: Atomics.wait(flag, 0, 0, 30000) }));`);

test("a job does not wait behind a slow one while there may be another thread", async () => {
  const run = inBackground(WAITER, 2);
  const [held, open] = [0, 1].map((value) => new Int32Array(new SharedArrayBuffer(4)).fill(value));
  const slow = run(held);
  expect(await run(open)).toBe("not-equal");
  Atomics.store(held, 0, 1);
  Atomics.notify(held, 0);
  expect(await slow).not.toBe("timed-out");
  expect(await run(open)).toBe("not-equal");
});
