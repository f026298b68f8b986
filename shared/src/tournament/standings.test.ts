import { expect, test } from "vitest";
import { gauntletMark, gauntletStandings, stagesOf } from "./gauntlet.ts";
import { matchResult, matchStandings } from "./standings.ts";

const played = (score) => ({ score, result: { winner: null, reason: "played" } });
const wonBy = (winner, score = 1) => ({ score, result: { winner, reason: "timeout" } });

test.each([
  ["is open after one game", [played(4)], null, null],
  ["goes to the higher score", [played(3), played(5)], null, { points: [0, 1], credit: [3, 5] }],
  ["is drawn on level scores", [played(3), played(3)], null, { points: [0.5, 0.5], credit: [3, 3] }],
  ["won by forfeit counts as par", [wonBy("builder")], null, { points: [0, 1], credit: [0, 4] }],
  ["won by forfeit keeps a better score", [played(6), wonBy("builder", 3)], null, { points: [1, 0], credit: [6, 0] }],
  ["that nobody came to scores nothing", [{ score: 0, result: null }], null, { points: [0, 0], credit: [0, 0] }],
  ["yields to a decision", [played(2), played(5)], "first", { points: [1, 0], credit: [4, 5] }],
])("a match %s", (_, games, decision, result) => {
  expect(matchResult(games, decision, 4)).toEqual(result);
});

test("ties break by score as Scheduler, in which a bye is par, and then by Buchholz", () => {
  const match = (a, b) => matchResult([played(a), played(b)], null, 4);
  const rounds = [
    {
      pairs: [
        [0, 1],
        [2, 3],
      ],
      bye: 4,
      results: [match(4, 3), match(4, 3)],
    },
    {
      pairs: [
        [0, 4],
        [1, 2],
      ],
      bye: 3,
      results: [match(5, 5), match(4, 4)],
    },
  ];
  const rows = matchStandings(
    [0, 1, 2, 3, 4],
    rounds.map((round) => ({ ...round, par: 4 })),
  ).map(({ entrant, points, tieBreaks }) => [entrant, points, ...Object.values(tieBreaks)]);
  expect(rows).toEqual([
    [0, 1.5, 9, 2],
    [4, 1.5, 9, 1.5],
    [2, 1.5, 8, 1.5],
    [3, 1, 7, 1.5],
    [1, 0.5, 7, 3],
  ]);
});

test("a gauntlet ranks by pars and then shortfall, and an unfinished game is the worst possible", () => {
  const stages = stagesOf([
    { size: 6, alpha: 2 },
    { size: 2, alpha: 2 },
  ]);
  const scores = new Map([
    [0, [4, 6, null, null]],
    [1, [3, 4, 1, null]],
    [2, []],
  ]);
  expect(gauntletStandings([0, 1, 2], (entrant) => gauntletMark(stages, scores.get(entrant)))).toEqual([
    { entrant: 1, rank: 1, points: 1, tieBreaks: { shortfall: 2 } },
    { entrant: 0, rank: 2, points: 1, tieBreaks: { shortfall: 4 } },
    { entrant: 2, rank: 3, points: 0, tieBreaks: { shortfall: 8 } },
  ]);
});
