import "./ledger.css";
import { taskName } from "@bvs/shared/game/notation";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp, GUTTER } from "./geometry.ts";
import type { Drawing } from "./graph.tsx";
import { hueOf, type Mark } from "./scene.ts";

/** The path of each mark, centred on the pen and reaching `r` from it. */
const SHAPES: Readonly<Record<Mark, (r: number) => string>> = {
  offered: () => "h0",
  holds: (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
  losing: (r) => SHAPES.holds(r),
  lost: (r) => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
};

/** The whole history, a row for each task and a column for each server. A row is four paths, however wide. */
export function Ledger({
  scene,
  geometry,
  lit,
  onPoint,
  dealtTasks = 0,
}: Drawing & { readonly dealtTasks?: number }): VNode {
  const { width, rowHeight, serverX, column } = geometry;
  const reach = clamp(Math.min(column, rowHeight) * 0.24, 3, 6);
  const window = useRef<HTMLElement>(null);
  const latest = scene.arriving ?? scene.tasks.length - 1;
  useLayoutEffect(() => {
    if (window.current) window.current.scrollTop = (latest + 1) * rowHeight - window.current.clientHeight;
  }, [latest, rowHeight]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long ledger scrolls, and the keyboard must reach that
    <section class="ledger" ref={window} tabIndex={0} aria-label="Ledger">
      <svg
        viewBox={`0 0 ${width} ${rowHeight * scene.tasks.length}`}
        role="img"
        aria-label="Every offer and assignment so far. The list of moves says the same in words."
      >
        {scene.tasks.map(({ task, state, marks }) => (
          <g
            key={task}
            class={`ledger-row ${state} ${hueOf(task)} ${task === lit ? "lit" : ""}`}
            transform={`translate(0 ${(task + 0.5) * rowHeight})`}
            onPointerEnter={() => state !== "future" && onPoint?.(task)}
            onPointerLeave={() => onPoint?.(null)}
          >
            <rect y={1 - rowHeight / 2} width={width} height={rowHeight - 2} rx={4} />
            <text x={GUTTER / 2} font-size={clamp(rowHeight * 0.6, 10, 14)}>
              {taskName(task)}
            </text>
            {Object.entries(SHAPES).map(([mark, shape]) => (
              <path
                key={mark}
                class={mark}
                d={[...marks]
                  .map(([server, is]) => (is === mark ? `M${serverX(server)} 0${shape(reach)}` : ""))
                  .join("")}
              />
            ))}
          </g>
        ))}
        {dealtTasks > 0 && <path class="ledger-dealt" d={`M0 ${dealtTasks * rowHeight}h${width}`} />}
      </svg>
    </section>
  );
}
