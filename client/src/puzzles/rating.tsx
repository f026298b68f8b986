import type { PuzzleProgress } from "@bvs/shared/protocol/puzzle";
import type { VNode } from "preact";

/** Above this deviation a rating is provisional, and has a question mark, as on lichess. */
const SURE_DEVIATION = 110;

export function Rating({ progress, change }: { readonly progress: PuzzleProgress; readonly change?: number }): VNode {
  const { rating, deviation } = progress;
  return (
    <p class="puzzle-rating">
      <span class="soft small">Your puzzle rating</span>{" "}
      <span>
        <b>
          {rating}
          {deviation > SURE_DEVIATION && <span title="Provisional">?</span>}
        </b>{" "}
        {change !== undefined && (
          <strong class={change < 0 ? "puzzle-loss" : "puzzle-gain"}>
            {change < 0 ? "−" : "+"}
            {Math.abs(change)}
          </strong>
        )}
      </span>
    </p>
  );
}
