import "./leaders.css";
import type { ProjectorRow } from "@bvs/shared/protocol/tournament-screens";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../../board/geometry.ts";
import { pointsName } from "../../ui/points.ts";

const MOVE_MS = 900;
/** As many characters as fit a row. */
const ROOM = 22;

interface Props {
  readonly leaders: readonly ProjectorRow[];
  /** The points that fill a bar; by default the first row's. */
  readonly most?: number;
}

/** The standings as bars. A row slides to its new place, and a score that rises jumps. */
export function Leaders({ leaders, most = leaders[0]?.points ?? 0 }: Props): VNode {
  return (
    <ol class="leaders" aria-label="Standings">
      {leaders.map((row, place) => (
        <Leader key={row.name} row={row} place={place} most={most} />
      ))}
    </ol>
  );
}

/** A long name is smaller, and not cut: its end may be what tells namesakes apart. */
function nameScale(name: string): number {
  return clamp(ROOM / name.length, 0.55, 1);
}

function Leader({
  row,
  place,
  most,
}: {
  readonly row: ProjectorRow;
  readonly place: number;
  readonly most: number;
}): VNode {
  const { name, rank, points } = row;
  const item = useRef<HTMLLIElement>(null);
  const shownAt = useRef(place);
  useLayoutEffect(() => {
    const rowsDown = shownAt.current - place;
    shownAt.current = place;
    if (rowsDown === 0 || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const slide = [{ transform: `translateY(${100 * rowsDown}%)` }, { transform: "none" }];
    item.current?.animate(slide, { duration: MOVE_MS, easing: "ease-in-out" });
  }, [place]);
  return (
    <li ref={item} class={points > 0 ? `rank-${rank}` : ""}>
      <div style={{ "--share": `${most > 0 ? (100 * points) / most : 0}%` }}>
        <span class="soft">{points > 0 && rank}</span>
        <strong style={{ fontSize: `${nameScale(name)}em` }}>{name}</strong>
        <b key={points}>{pointsName(points)}</b>
      </div>
    </li>
  );
}
