import fc from "fast-check";
import { expect, test } from "vitest";
import { BOTS, playOut } from "../bots/bots.ts";
import { opening, score } from "../game/position.ts";
import { anyBoard } from "../testing/boards.ts";
import { chainPartition, chainRatio } from "./chains.ts";
import { fractionName } from "./ratio.ts";

test("chains cover the order once, and the width is its elements less the matching", () => {
  const property = fc.property(anyBoard(10), fc.nat(), (rules, seed) => {
    const end = playOut(opening(rules), { builder: BOTS.random, scheduler: BOTS.random }, seed);
    const { chains, antichain, width } = chainPartition(end);
    const elements = rules.servers + end.offers.length;
    const covered = chains.flatMap(({ task, server }) => [
      ...(task === null ? [] : [-task]),
      ...(server ? [server] : []),
    ]);
    expect([covered.length, new Set(covered).size]).toEqual([elements, elements]);
    expect(chains).toHaveLength(elements - score(end));
    expect(width).toBe(elements - rules.size);
    expect(
      antichain.tasks.flatMap((task) => end.offers[task]).filter((server) => antichain.servers.includes(server)),
    ).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test("chains ÷ width tends to 13/9 for α = 2, and to 1.412 for unlimited α", () => {
  const { chains, width } = chainPartition(
    playOut(opening({ size: 90, alpha: 2 }), { builder: BOTS.proof, scheduler: BOTS.balanced }, 0),
  );
  expect(chains.length / width).toBeCloseTo(chainRatio(2).value, 2);
  expect(fractionName(chainRatio(2).fraction)).toBe("13/9");
  expect(chainRatio("inf").value).toBeCloseTo(1.412, 3);
});
