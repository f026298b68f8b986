import fc from "fast-check";
import { expect, test } from "vitest";
import { play } from "../game/play.ts";
import { opening, score, turn } from "../game/position.ts";
import { randomStream } from "../random.ts";
import { anyBoard, anyPosition, boardsUpTo } from "../testing/boards.ts";
import { par } from "../theory/par.ts";
import { BOTS, playOut } from "./bots.ts";
import { BOT_PROFILES, quickBotsFor } from "./names.ts";

const { balanced, greedy, proof, random } = BOTS;
const scoreOf = (rules, builder, scheduler, seed = 0) => score(playOut(opening(rules), { builder, scheduler }, seed));
const optimal = (role) => quickBotsFor(role).filter((name) => BOT_PROFILES[name].optimal);

/** An opponent that changes between all of a role's bots as it goes: nastier than any one of them. */
const anyOpponent = (role) =>
  fc.subarray(quickBotsFor(role), { minLength: 1 }).map((names) => (position, seed) => {
    const draw = randomStream(seed, position.moves.length)();
    return BOTS[names[Math.floor(draw * names.length)]](position, seed);
  });

test("proof against balanced scores exactly par on every board to size 64", () => {
  const boards = boardsUpTo(64);
  expect(boards.map((rules) => scoreOf(rules, proof, balanced))).toEqual(boards.map(par));
});

test("Figure 1's game has phases of 6, 2, 2 and 8 tasks, and scores 10", () => {
  const end = playOut(opening({ size: 18, alpha: 2 }), { builder: proof, scheduler: balanced }, 0);
  const phases = [
    [6, 18],
    [2, 12],
    [2, 10],
    [8, 8],
  ];
  expect(end.offers.map((offer) => offer.length)).toEqual(phases.flatMap(([tasks, live]) => Array(tasks).fill(live)));
  expect(score(end)).toBe(10);
});

test("balanced never scores under par", () => {
  const holds = (rules, builder, seed) => scoreOf(rules, builder, balanced, seed) >= par(rules);
  fc.assert(fc.property(anyBoard(30), anyOpponent("builder"), fc.nat(), holds), { seed: 1, numRuns: 600 });
});

test.each(optimal("builder"))("%s never concedes more than par", (name) => {
  const holds = (rules, scheduler, seed) => scoreOf(rules, BOTS[name], scheduler, seed) <= par(rules);
  fc.assert(fc.property(anyBoard(30), anyOpponent("scheduler"), fc.nat(), holds), { seed: 1, numRuns: 600 });
});

test("greedy serves at least half", () => {
  const holds = (rules, builder, seed) => scoreOf(rules, builder, greedy, seed) >= rules.size / 2;
  fc.assert(fc.property(anyBoard(20), anyOpponent("builder"), fc.nat(), holds), { seed: 1, numRuns: 300 });
});

test("every bot moves legally, and always alike, from any position that others played into", () => {
  const property = fc.property(anyPosition(anyBoard(14)), fc.nat(), (position, seed) => {
    for (const name of quickBotsFor(turn(position))) {
      const move = BOTS[name](position, seed);
      expect(play(position, move).error, name).toBeUndefined();
      expect(BOTS[name](position, seed)).toEqual(move);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each(optimal("builder"))("%s leaves spare servers alone", (name) => {
  const end = playOut(
    opening({ size: 9, alpha: 2, servers: 12, tasks: 11 }),
    { builder: BOTS[name], scheduler: random },
    3,
  );
  expect(Math.max(...end.offers.flat())).toBe(9);
});
