import type { Position } from "../game/position.ts";
import { capacity, type Move } from "../game/rules.ts";
import { attackAt, retire } from "./attack.ts";
import { afterPresenting, afterRetiring, attackCounts, withOneRetired } from "./attack-counts.ts";
import { proof } from "./proof.ts";

/** Past this size the search takes seconds, and `nemesis` defends par as `proof` does. */
const MAX_NEMESIS_SIZE = 80;

/** The paper's attack, planned afresh each round, so that it also punishes mistakes. */
export function nemesis(position: Position): Move {
  const { size, alpha } = position.rules;
  if (size > MAX_NEMESIS_SIZE) return proof(position);

  const attack = attackAt(position);
  const most = Math.min(capacity(alpha), size);
  let counts = attackCounts(attack);
  let retired = 0;
  // On a tie it presents, which gives Scheduler more room to go wrong.
  for (; counts.debt > 0 && afterRetiring(counts, most) < afterPresenting(counts, most); retired++) {
    counts = withOneRetired(counts);
  }
  return retire(attack, retired);
}
