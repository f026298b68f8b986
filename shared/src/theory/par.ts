import { capacity, type Rules } from "../game/rules.ts";
import { sum } from "../lists.ts";

export const MAX_PAR_SIZE = 1_000_000;

/**
 * The best solution (x₀, x₁, …) of the paper's system (1): how many tasks each phase of the attack costs Scheduler.
 * Taking each xᵢ as large as it can be is optimal, since a larger prefix sum never lowers the next one.
 */
export function plan({ size, alpha }: Rules): number[] {
  let total = Math.floor(size / (1 + capacity(alpha)));
  const losses = [total];
  // No entry can pass √size, and none after x₁ can pass the one before it.
  let loss = Math.floor(Math.sqrt(size));
  for (let phase = 1; ; phase++) {
    while (loss > 0 && (total + loss) * (1 + loss) > size - phase) loss--;
    if (loss === 0) return losses;
    losses.push(loss);
    total += loss;
  }
}

/** The score under best play on both sides. Spares do not change it. */
export function par(rules: Rules): number {
  return rules.size - sum(plan(rules));
}
