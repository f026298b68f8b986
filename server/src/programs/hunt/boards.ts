import { type Alpha, capacity, MAX_LIVE_BOARD, type Role, type Rules } from "@bvs/shared/game/rules";
import { range, sum } from "@bvs/shared/lists";
import { par } from "@bvs/shared/theory/par";

/** Up to this size the solver is quick enough to judge every answer. */
const SOLVED_SIZE = 8;
const NEIGHBOURS = 4;
const TIGHT = 0.25;

/** One beam on one board. */
export interface Sweep {
  readonly rules: Rules;
  readonly attack: "exact" | "nested" | "withholding" | "habits";
  /** How many lines it takes on. */
  readonly width: number;
}

/** Par is a whole number, so on some boards a role has almost a task in hand, and on others none. */
function isTight({ size, alpha }: Rules, role: Role): boolean {
  if (size <= NEIGHBOURS) return false;
  const near = range(size - NEIGHBOURS, size + NEIGHBOURS).map((other) => par({ size: other, alpha }));
  const excess = par({ size, alpha }) - sum(near) / near.length;
  return (role === "scheduler" ? excess : -excess) > TIGHT;
}

/** A Scheduler's faults show on its tight boards, and a Builder's on a few that cannot be told beforehand. */
function widthsOn(rules: Rules, role: Role): Partial<Record<Sweep["attack"], number>> {
  const [{ size }, tight] = [rules, isTight(rules, role)];
  if (role === "builder") {
    if (size <= SOLVED_SIZE) return { exact: 20 };
    return { habits: size <= 30 ? 240 : tight ? 10 : 0 };
  }
  if (size <= SOLVED_SIZE) return { exact: tight ? 200 : 60 };
  if (size > 40) return { nested: tight ? 24 : 0 };
  return tight ? { nested: 80, withholding: size <= 25 ? 160 : 30 } : { nested: 6 };
}

/** The more servers a task can take, the more ways there are to go wrong. */
function shareOf(alpha: Alpha): number {
  return [0.03, 0.15, 0.4][capacity(alpha) - 1] ?? 1;
}

/** Smallest board first. */
export function sweepsFor(role: Role, alpha: Alpha, mostSize: number): Sweep[] {
  return range(2, Math.min(mostSize, MAX_LIVE_BOARD)).flatMap((size) => {
    const rules = { size, alpha };
    return Object.entries(widthsOn(rules, role))
      .map(([attack, width]) => ({
        rules,
        attack: attack as Sweep["attack"],
        width: Math.ceil(shareOf(alpha) * width),
      }))
      .filter(({ width }) => width > 0);
  });
}
