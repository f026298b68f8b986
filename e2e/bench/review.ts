import { BOTS, playOut } from "@bvs/shared/bots/bots";
import { botsFor } from "@bvs/shared/bots/names";
import { opening } from "@bvs/shared/game/position";
import { review } from "@bvs/shared/review/review";
import { EXACT_SERVERS } from "@bvs/shared/review/solver";
import { median, report, timed } from "./measured.ts";

/** Each game is reviewed by a solver that knows nothing yet. */
export async function benchReview(): Promise<void> {
  for (const size of [7, 8, EXACT_SERVERS]) {
    const times: number[] = [];
    for (const alpha of [1, 2, 3, 5, "inf"] as const) {
      for (const builder of [...botsFor("builder"), "random", "random"] as const) {
        for (const scheduler of ["balanced", "random"] as const) {
          const { rules, moves } = playOut(
            opening({ size, alpha }),
            { builder: BOTS[builder], scheduler: BOTS[scheduler] },
            times.length,
          );
          times.push(await timed(() => review(rules, moves)));
        }
      }
    }
    report(
      `Exact review of a size-${size} game, over ${times.length} games`,
      `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
    );
  }
}
