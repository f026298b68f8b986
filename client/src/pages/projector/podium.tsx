import { range } from "@bvs/shared/lists";
import type { StandingRow } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { clamp } from "../../board/geometry.ts";
import { pointsName } from "../../classroom/wording.ts";

/** Margins past this share a bar. */
const WIDEST_MARGIN = 3;

export function Podium({ standings }: { readonly standings: readonly StandingRow[] }): VNode {
  const top = standings.slice(0, 3);
  const level = standings.slice(3).filter(({ rank }) => rank <= 3).length;
  return (
    <section aria-label="Podium">
      <ol class="podium">
        {top.map(({ player, rank, points }) => (
          <li key={player.id} class={`podium-${rank}`}>
            <strong>{player.name}</strong>
            <div>
              <b>{rank}</b> {pointsName(points)} {points > 0 && points <= 1 ? "point" : "points"}
            </div>
          </li>
        ))}
      </ol>
      {level > 0 && <p class="soft">and {level} more, level with them</p>}
    </section>
  );
}

/** How the class's games scored against par. */
export function Margins({ margins }: { readonly margins: readonly number[] }): VNode {
  const bars = range(-WIDEST_MARGIN, WIDEST_MARGIN).map((bar) => ({
    bar,
    count: margins.filter((margin) => clamp(margin, -WIDEST_MARGIN, WIDEST_MARGIN) === bar).length,
  }));
  const tallest = Math.max(1, ...bars.map(({ count }) => count));
  const label = (bar: number): string =>
    bar === 0
      ? "par"
      : `${Math.abs(bar) === WIDEST_MARGIN ? (bar < 0 ? "≤" : "≥") : ""}${bar < 0 ? "−" : "+"}${Math.abs(bar)}`;
  return (
    <section aria-label="Scores against par">
      <h2>Our games, by score against par</h2>
      <ul class="margins">
        {bars.map(({ bar, count }) => (
          <li key={bar} class={bar === 0 ? "margins-par" : ""}>
            {count}
            <div style={{ height: `${(14 * count) / tallest}vh` }} />
            <b>{label(bar)}</b>
          </li>
        ))}
      </ul>
    </section>
  );
}
