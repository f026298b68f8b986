import { range } from "@bvs/shared/lists";
import { expect, test } from "vitest";
import { simulateTournament } from "./simulate.ts";

test("through 200 random lessons, what must always hold of a tournament holds after every step", async () => {
  for (const seed of range(1, 200))
    expect({ seed, breaches: await simulateTournament(seed) }).toEqual({ seed, breaches: [] });
}, 240_000);

test.each([
  ["forfeits", "changed without the host's word"],
  ["students", "the export"],
  ["cut-offs", "a match counts that was cut off"],
  ["hosts", "a former host has the desk"],
  ["aliases", "a game is wrongly named"],
])("broken %s are caught, and the seed repeats it", async (sabotage, symptom) => {
  const shows = (breaches) => breaches.some((breach) => breach.includes(symptom));
  let seed = 1;
  while (seed < 50 && !shows(await simulateTournament(seed, sabotage))) seed++;
  const breaches = await simulateTournament(seed, sabotage);
  expect(shows(breaches)).toBe(true);
  expect(await simulateTournament(seed, sabotage)).toEqual(breaches);
});
