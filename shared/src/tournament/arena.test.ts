import { expect, test } from "vitest";
import { range } from "../lists.ts";
import { randomInt, randomStream } from "../random.ts";
import { pairArena } from "./arena.ts";

const waiting = (points, more = {}) =>
  points.map((score, entrant) => ({ entrant, points: score, avoids: null, passedOver: 0, ...more[entrant] }));
const paired = (field, earlier = []) =>
  pairArena(field, earlier, randomStream(1))
    .map((pair) => pair.toSorted().join("-"))
    .sort();

test("near scores meet, unless they have just met", () => {
  expect(paired(waiting([5, 0, 4.5, 1, 2.5, 3]))).toEqual(["0-2", "1-3", "4-5"]);
  expect(paired(waiting([5, 0, 4.5, 1], { 0: { avoids: 2 } }))).toEqual(["0-3", "1-2"]);
  expect(paired(waiting([1, 1], { 1: { avoids: 0 } }))).toEqual([]);
});

test("whoever was passed over is paired, however far their score", () => {
  expect(paired(waiting([9, 1, 1]))).toEqual(["1-2"]);
  expect(paired(waiting([9, 1, 1.5], { 0: { passedOver: 1 } }))).toEqual(["0-2"]);
});

test.each([3, 4, 5, 7, 30, 101])(
  "through a long arena of %i, nobody is passed over twice or starts much more often",
  (size) => {
    const random = randomStream(size);
    const students = waiting(Array(size).fill(0)).map((student) => ({ ...student, freeAt: 0, lead: 0 }));
    const earlier = [];
    for (const now of range(0, 600)) {
      const free = students.filter(({ freeAt }) => freeAt <= now);
      const pairs = pairArena(free, earlier, random);
      for (const student of pairs.length > 0 ? free : []) student.passedOver++;
      for (const pair of pairs) {
        const [freeAt, won] = [now + randomInt(random, 10, 40), randomInt(random, 0, 2) / 2];
        for (const [side, entrant] of pair.entries()) {
          const { avoids, points, lead } = students[entrant];
          expect(avoids).not.toBe(pair[1 - side]);
          const after = { points: points + (side ? 1 - won : won), lead: lead + (side ? -1 : 1) };
          Object.assign(students[entrant], after, { freeAt, avoids: pair[1 - side], passedOver: 0 });
        }
      }
      earlier.push(...pairs);
      expect(Math.max(...students.map(({ passedOver }) => passedOver))).toBeLessThan(2);
    }
    expect(earlier.length).toBeGreaterThan(6 * size);
    expect(Math.max(...students.map(({ lead }) => Math.abs(lead)))).toBeLessThanOrEqual(3);
  },
);
