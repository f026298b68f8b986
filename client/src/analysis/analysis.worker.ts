import "../old-browsers/array-methods.ts";
import { BOTS, playOut } from "@bvs/shared/bots/bots";
import type { BotName } from "@bvs/shared/bots/names";
import { replay } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import { opening, type Position, score, turn } from "@bvs/shared/game/position";
import { type ByRole, byRole, type Rules, serverCount } from "@bvs/shared/game/rules";
import { range, sum } from "@bvs/shared/lists";
import { MAX_PUZZLE_SERVERS } from "@bvs/shared/puzzles/classify";
import { restIfDecided } from "@bvs/shared/puzzles/ending";
import { review } from "@bvs/shared/review/review";
import { Solver } from "@bvs/shared/review/solver";
import { chanceCeilings } from "@bvs/shared/theory/chance";
import type { JobName, Jobs, PairingRow, SizeScore } from "./jobs.ts";

const WORK: { [Name in JobName]: (input: Jobs[Name]["input"]) => Iterable<Jobs[Name]["piece"]> } = {
  review: ({ rules, moves, start }) => [
    review(rules, moves, { start, onProgress: () => postMessage({ piece: null }) }),
  ],
  // A solver of its own each time, since one that was kept would run out of steps.
  bestMove: ({ rules, moves }) => [new Solver().move(replay(rules, moves))],
  puzzleReply: (input) => [puzzleReply(input)],
  duel: ({ rules, seed, ...bots }) => [duel(rules, bots, seed).moves],
  pairings,
  bestPlay,
  chanceCeilings: ({ alpha, sizes }) => {
    const ceilingAt = chanceCeilings(alpha);
    return sizes.map((size) => ({ size, score: ceilingAt(size) }));
  },
};

function puzzleReply({ rules, moves, role, goal }: Jobs["puzzleReply"]["input"]): Jobs["puzzleReply"]["piece"] {
  const position = replay(rules, moves);
  const solver = new Solver();
  const value = solver.value(position);
  // On a large board, playing it out would take longer than it teaches.
  const isDecided =
    serverCount(rules) > MAX_PUZZLE_SERVERS ? value !== null : restIfDecided({ position, role, goal, seed: 0 });
  if (isDecided) return { value, reply: null };
  const reply = BOTS.perfect(position, 0);
  const next = playLegal(position, reply);
  return turn(next) ? { value, reply } : { value: score(next), reply: null };
}

function duel(rules: Rules, names: ByRole<BotName>, seed: number): Position {
  return playOut(
    opening(rules),
    byRole((role) => BOTS[names[role]]),
    seed,
  );
}

function* pairings({ rules, seeds, bots }: Jobs["pairings"]["input"]): Generator<PairingRow> {
  for (const builder of bots.builder) {
    for (const scheduler of bots.scheduler) {
      const scores = range(1, seeds).map((seed) => score(duel(rules, { builder, scheduler }, seed)));
      yield { builder, scheduler, least: Math.min(...scores), mean: sum(scores) / seeds, most: Math.max(...scores) };
    }
  }
}

function* bestPlay({ alpha, sizes }: Jobs["bestPlay"]["input"]): Generator<SizeScore> {
  for (const size of sizes) {
    yield { size, score: score(duel({ size, alpha }, { builder: "proof", scheduler: "balanced" }, 0)) };
  }
}

function work<Name extends JobName>({ name, input }: { name: Name; input: Jobs[Name]["input"] }): void {
  for (const piece of WORK[name](input)) postMessage({ piece });
  postMessage({ done: true });
}

addEventListener("message", ({ data }) => work(data));
