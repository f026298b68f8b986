import type { Alpha } from "@bvs/shared/game/rules";
import { groupBy, sum } from "@bvs/shared/lists";
import type { Check } from "./check.ts";

export const FULL_MARK = 100;

export interface AlphaMark {
  readonly alpha: Alpha;
  readonly passed: boolean;
  readonly mark: number;
  readonly outOf: number;
}

/** With one server a task there is nothing to defer, and taking any idle server is best play. */
const weightOf = (alpha: Alpha): number => (alpha === 1 ? 1 : 2);

/** In tenths, so that the parts add up to the whole as they are printed. */
export function inTenths(mark: number): number {
  return Math.round(10 * mark) / 10;
}

/** An α that was never beaten earns its whole share. Any other earns up to half, by the boards on which all was well. */
export function marksOf({ games, failures }: Check): AlphaMark[] {
  const byAlpha = [...groupBy(games, ({ rules }) => rules.alpha)];
  const weights = byAlpha.map(([alpha]) => weightOf(alpha));
  const shareUpTo = (count: number): number => Math.round((FULL_MARK * sum(weights.slice(0, count))) / sum(weights));
  return byAlpha.map(([alpha, ofAlpha], index) => {
    const outOf = shareUpTo(index + 1) - shareUpTo(index);
    const boards = [...groupBy(ofAlpha, ({ rules }) => rules).values()];
    const held = boards.filter((board) => board.every(({ passed }) => passed)).length;
    const passed = held === boards.length && !failures.some(({ position }) => position.rules.alpha === alpha);
    return { alpha, passed, mark: passed ? outOf : inTenths((outOf * held) / boards.length / 2), outOf };
  });
}

export function totalOf(marks: readonly AlphaMark[]): number {
  return inTenths(sum(marks.map(({ mark }) => mark)));
}
