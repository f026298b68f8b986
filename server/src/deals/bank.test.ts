import { createHash } from "node:crypto";
import { balanced, couldBeBalanced } from "@bvs/shared/bots/balanced";
import { playOut } from "@bvs/shared/bots/bots";
import { nemesis } from "@bvs/shared/bots/nemesis";
import { perfect } from "@bvs/shared/bots/perfect";
import { replay } from "@bvs/shared/game/history";
import { play } from "@bvs/shared/game/play";
import { holdings, opening, score, turn } from "@bvs/shared/game/position";
import { capacity, ROLES } from "@bvs/shared/game/rules";
import { range, subsets } from "@bvs/shared/lists";
import { legalMoves, papersMoves } from "@bvs/shared/puzzles/choices";
import { renumbered, unnumbered } from "@bvs/shared/puzzles/numbering";
import { LEVELS } from "@bvs/shared/puzzles/puzzle";
import { chooseBest, findPuzzles } from "@bvs/shared/puzzles/search";
import { randomStream, shuffled } from "@bvs/shared/random";
import { Solver } from "@bvs/shared/review/solver";
import { expect, test } from "vitest";
import { runBvs } from "../testing/bvs-process.ts";
import { BANK, puzzlesOf } from "./bank.ts";
import { puzzleId } from "./puzzle-id.ts";

const RELEASED = { count: 1298, ids: "fdb61d6ae861bf749fe6473f54d72739bfd025bf9fa380b4773c4ad145c13c26" };

/** Whether a recipe could make this move. Written from the recipes' words, apart from the code that made the bank. */
function isRecipes(position, move) {
  const groups = holdings(position);
  if (turn(position) === "builder") {
    const last = groups
      .filter(({ length }) => length === 1)
      .flat()
      .sort((a, b) => a - b);
    return String(move) === String(play(position, last).ok ? last : range(1, position.rules.size));
  }
  const groupOf = (server) => groups.find((held) => held.includes(server))?.length ?? 0;
  const offer = position.offers.at(-1);
  const idle = offer.filter((server) => groupOf(server) === 0);
  const most = Math.min(idle.length, capacity(position.rules.alpha));
  if (idle.length > 0) return [1, most].includes(move.length) && move.every((server) => idle.includes(server));
  const largest = Math.max(...offer.map(groupOf));
  return largest < 2 ? move.length === 0 : move.length === 1 && groupOf(move[0]) === largest;
}

test("the bank has 1,200 puzzles, 100 of each role and level, and no two are the same but for numbering", () => {
  expect(BANK.length).toBeGreaterThanOrEqual(1200);
  for (const level of LEVELS)
    for (const role of ROLES) expect(puzzlesOf(level, role).length).toBeGreaterThanOrEqual(100);
  const keyOf = ({ rules, moves }) => unnumbered(replay(rules, moves));
  expect(new Set(BANK.map(keyOf)).size).toBe(BANK.length);
  for (const puzzle of BANK) {
    const moves = renumbered(puzzle.rules, puzzle.moves, randomStream(1, puzzle.id));
    expect(moves).not.toEqual(puzzle.moves);
    expect(keyOf({ ...puzzle, moves })).toBe(keyOf(puzzle));
  }
});

test("an id keeps its position for good, and no released puzzle has gone", () => {
  expect(BANK.map(({ id }) => id)).toEqual(BANK.map(puzzleId));
  expect(new Set(BANK.map(({ id }) => id)).size).toBe(BANK.length);
  const released = BANK.slice(0, RELEASED.count).map(({ id }) => id);
  expect(createHash("sha256").update(released.join()).digest("hex")).toBe(RELEASED.ids);
});

test("every goal and level is right, and no recipe's move keeps a goal by any tie-break", () => {
  const solver = new Solver();
  for (const { id, rules, moves, role, goal, level } of BANK) {
    const position = replay(rules, moves);
    const legal = subsets(range(1, rules.size)).filter((move) => play(position, move).ok);
    const keeps = (move) => solver.value(play(position, move).value) === goal;
    const recipes = legal.filter((move) => isRecipes(position, move));
    const papers = papersMoves(position);
    const found = papers.every(keeps)
      ? 1
      : papers.some(keeps)
        ? null
        : 10 * legal.filter(keeps).length > legal.length
          ? 2
          : 3;
    expect([turn(position), solver.value(position), found, recipes.filter(keeps)], id).toEqual([role, goal, level, []]);
    expect(recipes.length, id).toBeGreaterThan(0);
    expect(rules.size - Math.floor(moves.length / 2), id).toBeGreaterThanOrEqual(3);
    expect(papers, id).toContainEqual((role === "builder" ? nemesis : balanced)(position));
  }
}, 180_000);

test("the paper's moves are all of BALANCED's tie-breaks", () => {
  const position = replay({ size: 7, alpha: 3 }, [
    [1, 2, 3],
    [1, 2, 3],
    [4, 5, 6],
    [4, 5, 6],
    [1, 2, 4, 7],
  ]);
  expect(papersMoves(position).map(String).sort()).toEqual(["1,7", "2,7", "4,7"]);
});

test("the search repeats, and keeps as many of a kind as it is asked for", () => {
  const found = findPuzzles(7, 150);
  expect(found.length).toBeGreaterThan(6);
  expect(findPuzzles(7, 150)).toEqual(found);
  const kinds = chooseBest(found, 1).map(({ role, level }) => role + level);
  expect(kinds.sort()).toEqual([...new Set(found.map(({ role, level }) => role + level))].sort());
});

/** By how many tasks `perfect` beats a player made of `nemesis` and `balanced` over a match. */
function lead(first, second, seed) {
  const mine = score(playOut(first, { builder: nemesis, scheduler: perfect }, seed));
  return mine - score(playOut(second, { builder: perfect, scheduler: balanced }, seed));
}

test.each([2, 3])("at level %i, perfect wins nine matches in ten against the paper's bots", (level) => {
  const random = randomStream(level, "matches");
  const leads = shuffled(puzzlesOf(level), random)
    .slice(0, 40)
    .map(({ rules, moves }, seed) => {
      const legs = [moves, renumbered(rules, moves, random)].map((dealt) => replay(rules, dealt));
      return lead(...(seed % 2 === 0 ? legs : legs.reverse()), seed);
    });
  expect(leads.filter((tasks) => tasks > 0).length).toBeGreaterThanOrEqual(36);
});

test("from the opening they always draw", () => {
  const boards = [5, 6, 7].flatMap((size) => [2, 3, "inf"].map((alpha) => opening({ size, alpha })));
  expect(boards.map((start, seed) => lead(start, start, seed))).toEqual(boards.map(() => 0));
});

test("bvs puzzles prints the whole bank", async () => {
  const { puzzles } = JSON.parse((await runBvs(["puzzles", "--json"])).stdout);
  expect(puzzles).toEqual(BANK.map(({ rating, ...puzzle }) => puzzle));
  expect((await runBvs(["puzzles"])).stdout.trim().split("\n")).toHaveLength(BANK.length);
});

test("the paper's assignments are exactly those that the review recognises as BALANCED's", () => {
  for (const { id, rules, moves } of BANK.filter(({ role }) => role === "scheduler")) {
    const position = replay(rules, moves);
    const recognised = legalMoves(position).filter((move) => couldBeBalanced(position, move));
    expect(papersMoves(position).map(String).sort(), id).toEqual(recognised.map(String).sort());
  }
});
