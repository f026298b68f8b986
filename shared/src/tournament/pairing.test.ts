import fc from "fast-check";
import { expect, test } from "vitest";
import { ascending, range, sum } from "../lists.ts";
import { randomInt, randomStream } from "../random.ts";
import { pairRoundRobin } from "./round-robin.ts";
import { roundRobinRounds, timesMet } from "./rounds.ts";
import { DECISIONS, matchResult, matchStandings } from "./standings.ts";
import { pairSwiss } from "./swiss-pairing.ts";

const PAR = 4;

/** Plays a tournament with random results, in which people come and go at the given rate. */
function simulate(format, count, roundCount, churn, seed, inspect = () => {}) {
  const random = randomStream(seed);
  const rounds = [];
  let everyone = range(0, count - 1);
  let entrants = everyone;
  for (let round = 0; round < roundCount; round++) {
    if (round > 0 && random() < churn && entrants.length > 2)
      entrants = entrants.toSpliced(randomInt(random, 0, entrants.length - 1), 1);
    if (round > 0 && random() < churn)
      [entrants, everyone] = [entrants, everyone].map((list) => [...list, everyone.length]);
    const points = [];
    for (const row of matchStandings(everyone, rounds)) points[row.entrant] = row.points;
    const request = { entrants, points, earlier: [...rounds], seed };
    const pairing = format === "swiss" ? pairSwiss(request) : pairRoundRobin(entrants, rounds, seed);
    inspect(request, pairing);
    rounds.push({
      ...pairing,
      par: PAR,
      results: pairing.pairs.map(() => matchResult([], DECISIONS[randomInt(random, 0, 3)], PAR)),
    });
  }
  return { rounds, everyone };
}

const seated = ({ pairs, bye }) => ascending([...pairs.flat(), ...(bye === null ? [] : [bye])]);

test("with late joins and withdrawals, a Swiss seats everyone once a round, and the standings add up", () => {
  const property = fc.property(
    fc.integer({ min: 2, max: 60 }),
    fc.integer({ min: 1, max: 7 }),
    fc.nat(),
    (count, length, seed) => {
      const { rounds, everyone } = simulate("swiss", count, length, 0.5, seed, ({ entrants, earlier }, pairing) => {
        expect(seated(pairing)).toEqual(ascending(entrants));
        // By Dirac's theorem, a field this large can always be paired afresh.
        if (entrants.length < 2 * earlier.length + 2) return;
        expect(pairing.pairs.filter((pair) => timesMet(earlier)(...pair) > 0)).toEqual([]);
        if (pairing.bye !== null) expect(earlier.map(({ bye }) => bye)).not.toContain(pairing.bye);
      });
      const standings = matchStandings(everyone, rounds);
      const awarded = rounds.flatMap(({ bye, results }) => [
        bye === null ? 0 : 1,
        ...results.flatMap(({ points }) => points),
      ]);
      expect(sum(standings.map(({ points }) => points))).toBe(sum(awarded));
      const keys = standings.map(
        ({ points, tieBreaks }) => points * 1e6 + tieBreaks.schedulerScore * 1e3 + tieBreaks.buchholz,
      );
      expect(standings.map(({ rank }) => rank)).toEqual(
        keys.map((key) => 1 + keys.filter((other) => other > key).length),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 120 });
});

function* everyPairing([first, ...rest]) {
  if (first === undefined) return yield [];
  for (const other of rest) {
    for (const pairs of everyPairing(rest.filter((entrant) => entrant !== other))) yield [[first, other], ...pairs];
  }
}

test("a small Swiss round has as few rematches, then second byes, then gaps in score, as any pairing could", () => {
  const property = fc.property(fc.integer({ min: 2, max: 7 }), fc.nat(), (count, seed) => {
    simulate("swiss", count, 7, 0.15, seed, ({ entrants, points, earlier }, { pairs, bye }) => {
      const met = timesMet(earlier);
      const gap = (a, b) =>
        (points[a] - (b === null ? Math.min(...entrants.map((entrant) => points[entrant])) - 1 : points[b])) ** 2;
      const repeat = (a, b) => (b === null ? 1e4 * earlier.filter((round) => round.bye === a).length : 1e6 * met(a, b));
      const cost = (all) => sum(all.map(([a, b]) => repeat(a, b) + gap(a, b)));
      const best = Math.min(...[...everyPairing(bye === null ? entrants : [...entrants, null])].map(cost));
      expect(cost(bye === null ? pairs : [...pairs, [bye, null]])).toBe(best);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each(range(2, 13))(
  "in a round robin of %i everyone meets once, and schedules first about half the time",
  (count) => {
    const { rounds, everyone } = simulate("round-robin", count, roundRobinRounds(count), 0, count);
    const met = timesMet(rounds);
    for (const a of everyone) {
      expect(everyone.map((b) => met(a, b))).toEqual(everyone.map((b) => Number(a !== b)));
      const firsts = rounds.flatMap(({ pairs }) => pairs).filter(([first]) => first === a).length;
      expect(Math.abs(firsts - (count - 1) / 2)).toBeLessThanOrEqual(1.5);
    }
  },
);

test("whoever comes and goes, a round robin has no pair twice, and all who stay meet", () => {
  const property = fc.property(fc.integer({ min: 2, max: 14 }), fc.nat(), (count, seed) => {
    let stayed = range(0, count - 1);
    const { rounds, everyone } = simulate(
      "round-robin",
      count,
      roundRobinRounds(count),
      0.3,
      seed,
      (request, pairing) => {
        const { entrants, earlier } = request;
        const { absent, sittingOut } = pairing;
        stayed = stayed.filter((entrant) => entrants.includes(entrant));
        expect(ascending([...seated(pairing), ...sittingOut])).toEqual(ascending([...entrants, ...absent]));
        // Only a latecomer ever goes without both a match and a point, and only if no one is left whom they could meet.
        expect(sittingOut.filter((entrant) => entrant < count)).toEqual([]);
        const winners = pairing.pairs.filter((pair) => pair.some((one) => absent.includes(one))).flat();
        const idle = [...sittingOut, pairing.bye, ...winners].filter((one) => entrants.includes(one));
        for (const a of sittingOut) expect(idle.filter((b) => b !== a && timesMet(earlier)(a, b) === 0)).toEqual([]);
      },
    );
    const met = timesMet(rounds);
    for (const a of everyone) expect(everyone.filter((b) => met(a, b) > 1)).toEqual([]);
    for (const a of stayed) expect(stayed.filter((b) => met(a, b) === 0)).toEqual([a]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("who schedules first in the first round is a fair draw", () => {
  const firsts = range(1, 400).map((seed) => simulate("swiss", 2, 1, 0, seed).rounds[0].pairs[0][0]);
  expect(Math.abs(sum(firsts) - 200)).toBeLessThan(30);
});

test("a large field, which is first paired among neighbours, has no rematch and no gap of more than a point", () => {
  simulate("swiss", 201, 6, 0, 1, ({ entrants, points, earlier }, pairing) => {
    expect(seated(pairing)).toEqual(entrants);
    const met = timesMet(earlier);
    expect(pairing.pairs.filter(([a, b]) => met(a, b) > 0 || Math.abs(points[a] - points[b]) > 1)).toEqual([]);
  });
});
