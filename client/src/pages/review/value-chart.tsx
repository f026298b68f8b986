import { range } from "@bvs/shared/lists";
import type { Evaluation } from "@bvs/shared/review/review";
import { boundsName } from "@bvs/shared/review/wording";
import type { VNode } from "preact";

const WIDTH = 258;
const HEIGHT = 110;
const LEFT = 24;
const MARGIN = 12;

interface Props {
  readonly positions: readonly Evaluation[];
  readonly par: number | null;
  readonly shown: number;
  readonly onShow: (ply: number) => void;
}

export function ValueChart({ positions, par, shown, onShow }: Props): VNode {
  const values = positions.flatMap(({ least, most }) => [least, most]);
  const middle = par ?? (values[0] as number);
  const [low, high] = [Math.max(0, Math.min(middle - 1, ...values)), Math.max(middle + 1, ...values)];
  const step = (WIDTH - LEFT - MARGIN) / Math.max(1, positions.length - 1);
  const first = positions[0]?.ply ?? 0;
  const x = (ply: number): number => LEFT + (Math.max(ply, first) - first) * step;
  const y = (value: number): number => HEIGHT - MARGIN - ((value - low) / (high - low)) * (HEIGHT - 2 * MARGIN);
  const ticks = high - low <= 6 ? range(low, high) : [low, high];
  const summary = positions.map(boundsName);
  const points = (bound: "least" | "most"): string[] => positions.map((at) => `${x(at.ply)},${y(at[bound])}`);

  return (
    <svg
      class="chart value-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`The value after each move: ${summary.join(", ")}`}
    >
      {ticks.map((tick) => (
        <text key={tick} class="tick" x={LEFT - 9} y={y(tick)}>
          {tick}
        </text>
      ))}
      <polygon class="bounds" points={[...points("most"), ...points("least").reverse()].join(" ")} />
      <path class="cursor" d={`M${x(shown)} 0V${HEIGHT}`} />
      {par !== null && (
        <>
          <path class="par" d={`M${LEFT} ${y(par)}H${WIDTH}`} />
          <text class="par-name" x={WIDTH} y={y(par) - 9}>
            par
          </text>
        </>
      )}
      <polyline class="line" points={points("most").join(" ")} />
      <polyline class="line" points={points("least").join(" ")} />
      {positions.map(({ ply, value, exact, mistake }) => (
        <g key={ply} onPointerUp={() => onShow(ply)}>
          <rect x={x(ply) - step / 2} width={step} height={HEIGHT} />
          {(exact || mistake) && (
            <circle
              class={mistake ? "mistake" : ""}
              cx={x(ply)}
              cy={y(value)}
              r={mistake ? 4.5 : Math.min(3, step / 1.6)}
            />
          )}
        </g>
      ))}
    </svg>
  );
}
