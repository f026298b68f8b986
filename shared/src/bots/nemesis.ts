import type { Position } from "../game/position.ts";
import { capacity, type Move } from "../game/rules.ts";
import { sum } from "../lists.ts";
import { attackAt, retire } from "./attack.ts";
import { evenedOut } from "./balanced.ts";
import { proof } from "./proof.ts";

/** Past this size the search takes seconds, and `nemesis` defends par as `proof` does. */
const MAX_NEMESIS_SIZE = 80;
const MAX_REMEMBERED = 400_000;

/** An attack with only its counts, which is all that decides how it ends. */
interface Counts {
  readonly loose: number;
  /** Largest first. */
  readonly groups: readonly number[];
  readonly debt: number;
}

// Counts do not depend on the board's size, so what one game has worked out serves the next.
const remembered = new Map<string, number>();

/** The paper's attack, planned afresh each round, so that it also punishes mistakes. */
export function nemesis(position: Position): Move {
  const { size, alpha } = position.rules;
  if (size > MAX_NEMESIS_SIZE) return proof(position);
  if (remembered.size > MAX_REMEMBERED) remembered.clear();

  const attack = attackAt(position);
  const most = Math.min(capacity(alpha), size);
  let counts: Counts = {
    loose: attack.loose.length,
    groups: attack.groups.map(({ length }) => length),
    debt: attack.debt,
  };
  let retired = 0;
  // On a tie it presents, which gives Scheduler more room to go wrong.
  for (; counts.debt > 0 && afterRetiring(counts, most) < afterPresenting(counts, most); retired++) {
    counts = withOneRetired(counts);
  }
  return retire(attack, retired);
}

/** The fewest further tasks that end up safe. */
function fewestSafe(counts: Counts, alpha: number): number {
  const { loose, groups, debt } = counts;
  // Once no task is to come, or none can be served, every group is safe and no other task will be.
  if (debt === loose + sum(groups) || (loose === 0 && groups[0] === 1)) return groups.length;
  const key = String.fromCharCode(alpha, loose, debt, ...groups);
  let fewest = remembered.get(key);
  if (fewest === undefined) {
    fewest = Math.min(
      afterPresenting(counts, alpha),
      debt > 0 ? afterRetiring(counts, alpha) : Number.POSITIVE_INFINITY,
    );
    remembered.set(key, fewest);
  }
  return fewest;
}

function afterRetiring(counts: Counts, alpha: number): number {
  return (counts.loose > 0 ? 0 : 1) + fewestSafe(withOneRetired(counts), alpha);
}

function withOneRetired({ loose, groups, debt }: Counts): Counts {
  if (loose > 0) return { loose: loose - 1, groups, debt: debt - 1 };
  return { loose: (groups[0] ?? 1) - 1, groups: groups.slice(1), debt: debt - 1 };
}

/** Assumes the reply of `balanced`, with loose servers counted as idle. */
function afterPresenting(counts: Counts, alpha: number): number {
  const fromLoose = Math.min(counts.loose, alpha);
  const { left: groups, taken } = evenedOut(counts.groups, fromLoose);
  if (taken > 0) groups.splice(groups.findLastIndex((group) => group >= taken) + 1, 0, taken);
  return fewestSafe({ loose: counts.loose - fromLoose, groups, debt: counts.debt + 1 }, alpha);
}
