import { history } from "@bvs/shared/game/history";
import { reaches } from "@bvs/shared/game/outcome";
import { score, turn } from "@bvs/shared/game/position";
import { ascending } from "@bvs/shared/lists";
import { par } from "@bvs/shared/theory/par";
import { expect, test } from "vitest";
import { checkFunction } from "../testing/players.ts";
import { SEARCH } from "./check.ts";
import { ProgramFault, TimedOut } from "./faults.ts";
import { CORRECT, WRONG } from "./fixtures/students.mjs";
import { marksOf, totalOf } from "./marks.ts";

const markOf = (result) => totalOf(marksOf(result));
const SMALL = { maxSize: 5 };
const { plain } = CORRECT.scheduler;

/** A correct Scheduler, but for the turns at which `fails` gives a fault. */
const failing = (fails) => (position) => {
  const fault = fails(position);
  if (fault) throw fault;
  return plain(position);
};

test.each([
  ["scheduler", "idle-or-steal", 5, 5],
  ["scheduler", "idle-or-steal-with-memory", 5, 5],
  ["scheduler", "gap-of-three", "inf", 5],
  ["scheduler", "three-steals-one", 3, 14],
  ["scheduler", "newest-first", "inf", 20],
  ["scheduler", "steals-unless-two-idle", "inf", 20],
  ["scheduler", "sorted-as-text", "inf", 20],
  ["builder", "idle-only", 5, 30],
])(
  "the %s %s makes par in every fixed game, and is beaten with α = %s by size %i",
  async (role, name, alpha, maxSize) => {
    const { games, failures } = await checkFunction(WRONG[role][name], { role, alpha, maxSize });
    expect(games.every(({ passed }) => passed)).toBe(true);
    const [{ position, opponent, fault }] = failures;
    expect([opponent, fault, turn(position), reaches(role, score(position), par(position.rules))]).toEqual([
      SEARCH,
      null,
      null,
      false,
    ]);
    for (const [ply, before] of history(position.rules, position.moves).entries())
      if (turn(before) === role) expect(ascending(WRONG[role][name](before))).toEqual(position.moves[ply]);
  },
);

test.each(Object.entries(CORRECT).flatMap(([role, players]) => Object.keys(players).map((name) => [role, name])))(
  "the correct %s %s passes",
  async (role, name) => {
    const result = await checkFunction(CORRECT[role][name], { role, alpha: "inf", maxSize: 12 });
    expect([result.failures, markOf(result)]).toEqual([[], 100]);
    expect(result.positions).toBeGreaterThan(500);
  },
);

test("a program whose memory the search confuses is not failed for what no real game repeats", async () => {
  let expected = 1;
  const forgetful = (position) => {
    const isInOrder = position.moves.length === 1 || position.moves.length === expected;
    expected = position.moves.length + 2;
    return isInOrder ? plain(position) : [];
  };
  expect((await checkFunction(forgetful, { alpha: 3, maxSize: 9 })).failures).toEqual([]);
});

test("a fault that only the search comes upon counts, once a real game repeats it", async () => {
  const result = await checkFunction(
    failing(({ rules, moves }) => rules.size === 8 && moves.length === 3 && new ProgramFault("Crashed.")),
    { alpha: 2, maxSize: 8 },
  );
  expect(result.failures).toMatchObject([{ opponent: SEARCH, fault: { message: "Crashed." } }]);
  expect(markOf(result)).toBe(50);
});

test("the search repeats itself, and a loss in a fixed game is shrunk", async () => {
  const [first, second] = await Promise.all(
    [1, 2].map(() => checkFunction(WRONG.scheduler["steals-two"], { alpha: "inf", maxSize: 24 })),
  );
  expect(second).toEqual(first);
  expect(
    first.failures.map(({ position, opponent }) => [position.rules.size < 24, opponent === SEARCH]),
  ).toContainEqual([true, true]);
});

test("marks rank a crash on one α, and a subtle fault, far above the starter", async () => {
  const crashesOnInf = failing(({ rules }) => rules.alpha === "inf" && new ProgramFault("Crashed."));
  const players = [plain, crashesOnInf, WRONG.scheduler["idle-or-steal"], WRONG.scheduler["one-idle"]];
  const results = await Promise.all(players.map((player) => checkFunction(player, { maxSize: 7 })));
  const marks = results.map(markOf);
  expect(marks.slice(0, 2)).toEqual([100, 78]);
  expect(marks).toEqual(marks.toSorted((a, b) => b - a));
  expect(marks[3]).toBeLessThan(25);
  for (const { games } of results)
    expect(games.map(({ rules }) => rules)).toEqual(results[0].games.map(({ rules }) => rules));
  for (const game of results[1].games)
    expect(game).toMatchObject(game.rules.alpha === "inf" ? { passed: false, score: null } : { passed: true });
});

test("one fault spoils one game, the very first too, and a program that always hangs is tried once for each α", async () => {
  let asked = 0;
  const once = await checkFunction(
    failing(() => asked++ === 0 && new TimedOut("Late.")),
    SMALL,
  );
  expect(once.games.filter(({ passed }) => !passed)).toEqual([once.games[0]]);

  const always = await checkFunction(
    failing(() => new TimedOut("Late.")),
    {},
  );
  expect([always.failures.length, always.games.length, markOf(always)]).toEqual([5, 262, 0]);

  const onFive = await checkFunction(
    failing(({ rules }) => rules.alpha === 5 && new TimedOut("Late.")),
    SMALL,
  );
  expect([onFive.failures.length, markOf(onFive)]).toEqual([3, 78]);
});

test("keeping to some boards changes none of their games, and any α can be asked for", async () => {
  const starter = WRONG.scheduler["one-idle"];
  const [all, some, other] = await Promise.all(
    [{ maxSize: 9 }, { alpha: 3, maxSize: 7 }, { alpha: 4, maxSize: 3 }].map((boards) =>
      checkFunction(starter, boards),
    ),
  );
  expect(some.games).toEqual(all.games.filter(({ rules }) => rules.alpha === 3 && rules.size <= 7));
  expect([...new Set(other.games.map(({ rules }) => JSON.stringify(rules)))]).toEqual([
    '{"size":2,"alpha":4}',
    '{"size":3,"alpha":4}',
  ]);
});
