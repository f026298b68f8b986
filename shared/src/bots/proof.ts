import type { Position } from "../game/position.ts";
import type { Move, Rules, Task } from "../game/rules.ts";
import { plan } from "../theory/par.ts";
import { attackAt, retire } from "./attack.ts";

/** The tasks from `start` up to, but not including, `end` all get the same offer. */
export interface Phase {
  readonly start: number;
  readonly end: number;
}

/** Phase 0 has x₀ tasks, phase i has 1 + xᵢ, and the last has the rest. Some may be empty. */
export function phases(rules: Rules): Phase[] {
  let end = 0;
  const planned = plan(rules).map((loss, index) => {
    const start = end;
    end += index === 0 ? loss : 1 + loss;
    return { start, end };
  });
  return [...planned, { start: end, end: rules.size }];
}

export function phaseAt(rules: Rules, task: Task): number {
  return phases(rules).findIndex(({ end }) => task < end);
}

/** The paper's worst-case strategy: after each phase, retire one server for each of its tasks. */
export function proof(position: Position): Move {
  const attack = attackAt(position);
  const startsPhase = phases(position.rules).some(({ start }) => start === position.matching.size);
  return retire(attack, startsPhase ? attack.debt : 0);
}
