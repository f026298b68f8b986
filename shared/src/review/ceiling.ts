import { attackAt, isOwnGame, retire } from "../bots/attack.ts";
import { playLegal } from "../game/play.ts";
import { type Position, score, turn } from "../game/position.ts";
import { capacity, type Move, type Rules } from "../game/rules.ts";
import { attempt, Budget } from "./budget.ts";
import { leastGain } from "./core.ts";
import { type Counts, countsOf, everyReply, mostGain, withRetired } from "./counts.ts";

const STEPS_PER_REPLY = 10;

/**
 * Proves ceilings, on any board, by searching the attacks of `nemesis` against every reply.
 * Builder could always keep to those, so it can hold Scheduler to whatever they do.
 */
export class Ceilings {
  /** For each state, the range in which the gain against the best of these attacks is known to lie. */
  private readonly known = new Map<string, { least: number; most: number }>();
  private readonly alpha: number;
  private readonly budget: Budget;

  constructor({ alpha }: Rules, steps: number) {
    this.alpha = capacity(alpha);
    this.budget = new Budget(steps);
  }

  /** The lowest ceiling that the budget proves. It looks no lower than `floor`. */
  most(position: Position, floor: number): number {
    const offered = turn(position) === "scheduler";
    // Whatever the new task takes, the others hold no more than if it took nothing.
    if (offered && !isOwnGame(position)) return 1 + this.most(playLegal(position, []), floor - 1);

    const counts = countsOf(attackAt(position));
    const holds = (gain: number): boolean =>
      offered ? this.holdsAfterOffer({ ...counts, rank: counts.rank + 1 }, gain) : this.holdsTo(counts, gain);
    const served = score(position);
    let gain = mostGain(counts) + Number(offered);
    while (served + gain > floor && attempt(() => holds(gain - 1))) gain--;
    return served + gain;
  }

  /** An offer that holds the final score to `limit`; null if none is found. */
  offer(position: Position, limit: number): Move | null {
    const attack = attackAt(position);
    const gain = limit - score(position);
    let counts = countsOf(attack);
    if (counts.rank <= 0) return gain >= 0 ? retire(attack, attack.debt) : null;
    return attempt(() => {
      for (let retired = 0; ; retired++) {
        if (this.holdsAfterOffer(counts, gain)) return retire(attack, retired);
        if (counts.servers === counts.rank) return null;
        counts = withRetired(counts, 1);
      }
    });
  }

  private holdsTo(counts: Counts, gain: number): boolean {
    if (gain >= mostGain(counts)) return true;
    if (gain < leastGain(Math.max(0, counts.rank), counts.groups.length)) return false;
    const key = String.fromCharCode(counts.loose, counts.rank, ...counts.groups);
    const known = this.known.get(key) ?? { least: 0, most: counts.rank };
    if (gain >= known.least && gain < known.most) {
      if (this.someAttackHolds(counts, gain)) known.most = gain;
      else known.least = gain + 1;
      this.known.set(key, known);
    }
    return gain >= known.most;
  }

  private someAttackHolds(counts: Counts, gain: number): boolean {
    const { servers, rank, loose } = counts;
    if (this.holdsAfterOffer(counts, gain)) return true;
    // While the next task could still take all that α allows, retiring a loose server can wait.
    const count = Math.max(1, loose - this.alpha + 1);
    return servers - count >= rank && this.holdsTo(withRetired(counts, count), gain);
  }

  private holdsAfterOffer(counts: Counts, gain: number): boolean {
    if (counts.servers === 0) return gain >= 0;
    return everyReply(counts, this.alpha, (next) => {
      this.budget.spend(STEPS_PER_REPLY + next.groups.length);
      return this.holdsTo(next, gain - 1);
    });
  }
}
