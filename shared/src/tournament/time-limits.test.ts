import fc from "fast-check";
import { expect, test } from "vitest";
import { closingMs, longestMatchSeconds, SHORTEST_ROUND_SECONDS, timingWithin } from "./time-limits.ts";

const whole = (min, max) => fc.integer({ min, max });

test("any timing is cut down to any limit, and none is lengthened", () => {
  const clock = fc.option(fc.record({ initialSeconds: whole(1, 900), incrementSeconds: whole(0, 30) }));
  const wanted = fc.record({ clock, graceSeconds: whole(1, 300) });
  const rules = fc.option(fc.record({ size: whole(1, 64), alpha: fc.constant(2) }));
  const property = fc.property(whole(SHORTEST_ROUND_SECONDS, 4000), rules, wanted, (seconds, board, asked) => {
    const timing = timingWithin(seconds, board, asked);
    expect(longestMatchSeconds(board, timing)).toBeLessThanOrEqual(seconds);
    expect(timingWithin(seconds, board, timing)).toEqual(timing);
    expect(Math.min(timing.graceSeconds, timing.clock.initialSeconds)).toBeGreaterThanOrEqual(1);
    expect(timing.graceSeconds).toBeLessThanOrEqual(asked.graceSeconds);
    for (const [part, most] of Object.entries(asked.clock ?? {})) expect(timing.clock[part]).toBeLessThanOrEqual(most);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("six minutes on the Starter board, and the last tenth of an arena", () => {
  expect(timingWithin(360, { size: 6, alpha: 2 }, { clock: null, graceSeconds: 120 })).toEqual({
    graceSeconds: 30,
    clock: { initialSeconds: 48, incrementSeconds: 2 },
  });
  expect([10, 300, 600, 1800].map(closingMs)).toEqual([1000, 30_000, 60_000, 60_000]);
});
