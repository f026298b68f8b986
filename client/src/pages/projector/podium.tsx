import "./podium.css";
import { type ProjectorScreen, WIDEST_MARGIN } from "@bvs/shared/protocol/tournament-screens";
import type { VNode } from "preact";
import { Celebration } from "../../board/celebration.tsx";
import { formatOf } from "../../classroom/formats/formats.ts";
import { Icon } from "../../ui/icon.tsx";
import { pointsName } from "../../ui/points.ts";

export function Podium({ tournament, leaders, onPodium }: ProjectorScreen): VNode {
  const top = leaders.slice(0, 3);
  const level = onPodium - top.length;
  const brokeTie = top.some((row, index) => row.points === top[index + 1]?.points && row.rank !== top[index + 1]?.rank);
  const { pointName } = formatOf(tournament);
  return (
    <section class="projector-podium" aria-label="Podium">
      <Celebration />
      <ol class="podium">
        {top.map(({ name, rank, points }) => (
          <li key={name} class={`podium-${rank} ${rank === 1 && top[1]?.rank !== 1 ? "podium-lone" : ""}`}>
            <Icon name="trophy" />
            <strong>{name}</strong>
            <div>
              <b>{rank}</b> {pointsName(points)} {points > 0 && points <= 1 ? pointName : `${pointName}s`}
            </div>
          </li>
        ))}
      </ol>
      {level > 0 && <p>and {level} more, level with them</p>}
      {level <= 0 && brokeTie && <p>Equal {pointName}s are ranked by tie-break</p>}
    </section>
  );
}

/** How the class's games scored against par. */
export function Margins({ margins }: { readonly margins: readonly number[] }): VNode {
  const bars = margins.map((count, index) => ({ bar: index - WIDEST_MARGIN, count }));
  const tallest = Math.max(1, ...bars.map(({ count }) => count));
  const label = (bar: number): string =>
    bar === 0
      ? "par"
      : `${Math.abs(bar) === WIDEST_MARGIN ? (bar < 0 ? "≤" : "≥") : ""}${bar < 0 ? "−" : "+"}${Math.abs(bar)}`;
  return (
    <section class="card projector-margins" aria-label="Scores against par">
      <h2>Our games, by score against par</h2>
      <ul class="margins">
        {bars.map(({ bar, count }) => (
          <li key={bar} class={bar === 0 ? "margins-par" : ""}>
            {count}
            <div style={{ height: `${(12 * count) / tallest}vh` }} />
            <b>{label(bar)}</b>
          </li>
        ))}
      </ul>
    </section>
  );
}
