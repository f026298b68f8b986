import { describe, expect, test } from "vitest";
import { BOTS, playOut } from "../bots/bots.ts";
import { DEFAULT_BOTS } from "../bots/names.ts";
import { replay } from "../game/history.ts";
import { reaches } from "../game/outcome.ts";
import { holdings, score, turn } from "../game/position.ts";
import { byRole, serverCount } from "../game/rules.ts";
import { range } from "../lists.ts";
import { hoarder } from "../puzzles/recipes.ts";
import { Solver } from "../review/solver.ts";
import { par } from "../theory/par.ts";
import { goalOf } from "./goal.ts";
import { challengeWithId, LADDER } from "./ladder.ts";

const solver = new Solver();
const everything = ({ rules }) => range(1, serverCount(rules));

function judge(challenge) {
  const { role, rules, moves = [] } = challenge;
  const goal = goalOf(challenge);
  return (strategy, seed = 0) => {
    const bots = byRole((seat) => (seat === role ? strategy : BOTS[DEFAULT_BOTS[seat]]));
    return reaches(role, score(playOut(replay(rules, moves), bots, seed)), goal);
  };
}

describe.each(LADDER)("$id", (challenge) => {
  const passes = judge(challenge);

  test("best play passes it", () => {
    if (challenge.moves) expect(turn(replay(challenge.rules, challenge.moves))).toBe(challenge.role);
    expect(passes((position) => solver.move(position))).toBe(true);
  });

  if (challenge.introductory) return;
  test("lazy play fails it", () => {
    expect(passes(challenge.role === "builder" ? everything : BOTS.greedy)).toBe(false);
    expect(range(1, 60).filter((seed) => passes(BOTS.random, seed)).length).toBeLessThan(20);
  });
});

test.each(["balance", "unlimited"])("%s cannot be passed without balancing", (id) => {
  expect(judge(challengeWithId(id))(hoarder)).toBe(false);
});

test("punishing a slip beats par", () => {
  expect(goalOf(challengeWithId("punish"))).toBe(par(challengeWithId("punish").rules) - 1);
});

test.each([
  ["the-promise", range(3, 6), 5],
  ["spares", range(1, 6), 4],
  ["retire-held", range(1, 6), 4],
])("following the hint for %s passes it", (id, wide, wideUntil) => {
  const lastServers = (position) =>
    holdings(position)
      .filter((held) => held.length === 1)
      .flat()
      .filter((server) => wide.includes(server));
  expect(
    judge(challengeWithId(id))((position) => (position.offers.length < wideUntil ? wide : lastServers(position))),
  ).toBe(true);
});
