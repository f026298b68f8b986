import { starvingOffer } from "@bvs/shared/game/forced";
import { play, playLegal } from "@bvs/shared/game/play";
import { lastOffer, type Position, score, turn } from "@bvs/shared/game/position";
import type { Role, Rules } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { unnumbered } from "@bvs/shared/puzzles/numbering";
import { type Random, randomInt, shuffled } from "@bvs/shared/random";
import type { Solver } from "@bvs/shared/review/solver";
import { par } from "@bvs/shared/theory/par";
import type { Attacker, Judgement, Line } from "./attacker.ts";

/** For small boards, against a program in `role`: any legal move, judged by the solver. */
export function exactAttacker(rules: Rules, role: Role, solver: Solver): Attacker {
  const target = par(rules);
  function judge(position: Position): Judgement | null {
    const margin = (solver.value(position) ?? target) - target;
    const lead = role === "scheduler" ? -margin : margin;
    const isSafe = role === "scheduler" && lead <= 0 && (score(position) >= target || starvingOffer(position));
    return isSafe ? null : { lead, kind: `${lastOffer(position).length} ${score(position)}` };
  }
  return {
    tries: 3,
    look: ({ position }) => ({ key: unnumbered(position), judge: () => judge(position) }),
    press: ({ position }) => ({ position: playLegal(position, solver.move(position)) }),
    extender:
      ({ position }) =>
      (random) =>
        anyMove(position, random),
  };
}

function anyMove(position: Position, random: Random): Line {
  const servers = turn(position) === "builder" ? range(1, position.rules.size) : lastOffer(position);
  for (;;) {
    const next = play(position, shuffled(servers, random).slice(0, randomInt(random, 0, servers.length)));
    if (next.ok) return { position: next.value };
  }
}
