import { range } from "@bvs/shared/lists";
import { expect, test } from "vitest";
import { simulate } from "./simulate.ts";

test("through 300 storms no acknowledged move is lost, and every screen ends up showing the server's game", async () => {
  for (const seed of range(1, 300)) expect({ seed, breaches: await simulate(seed) }).toEqual({ seed, breaches: [] });
});

test.each([
  ["resend", "move was never settled"],
  ["resync", "does not show the server's game"],
  ["durability", "was lost"],
])("a broken %s is caught, and the seed repeats it", async (sabotage, symptom) => {
  const shows = (breaches) => breaches.some((breach) => breach.includes(symptom));
  let seed = 1;
  while (seed < 50 && !shows(await simulate(seed, sabotage))) seed++;
  const breaches = await simulate(seed, sabotage);
  expect(shows(breaches)).toBe(true);
  expect(await simulate(seed, sabotage)).toEqual(breaches);
});
