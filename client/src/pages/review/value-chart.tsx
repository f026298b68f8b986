import { range } from "@bvs/shared/lists";
import type { Evaluation } from "@bvs/shared/review/review";
import type { VNode } from "preact";

const WIDTH = 258;
const HEIGHT = 110;
const LEFT = 24;
const MARGIN = 12;

interface Props {
  readonly positions: readonly Evaluation[];
  readonly plies: number;
  readonly par: number;
  readonly shown: number;
  readonly onShow: (ply: number) => void;
}

export function ValueChart({ positions, plies, par, shown, onShow }: Props): VNode {
  const values = positions.map(({ value }) => value);
  const [low, high] = [Math.max(0, Math.min(par - 1, ...values)), Math.max(par + 1, ...values)];
  const step = (WIDTH - LEFT - MARGIN) / Math.max(1, plies);
  const x = (ply: number): number => LEFT + ply * step;
  const y = (value: number): number => HEIGHT - MARGIN - ((value - low) / (high - low)) * (HEIGHT - 2 * MARGIN);
  const ticks = high - low <= 6 ? range(low, high) : [low, high];
  const summary = positions.toReversed().map(({ value, exact }) => (exact ? value : `about ${value}`));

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
      <path class="cursor" d={`M${x(shown)} 0V${HEIGHT}`} />
      <path class="par" d={`M${LEFT} ${y(par)}H${WIDTH}`} />
      <text class="par-name" x={WIDTH} y={y(par) - 9}>
        par
      </text>
      <polyline class="line" points={positions.map(({ ply, value }) => `${x(ply)},${y(value)}`).join(" ")} />
      {positions.map(({ ply, value, exact, better }) => (
        <g key={ply} onPointerUp={() => onShow(ply)}>
          <rect x={x(ply) - step / 2} width={step} height={HEIGHT} />
          <circle
            class={`${exact ? "" : "estimate"} ${better ? "mistake" : ""}`}
            cx={x(ply)}
            cy={y(value)}
            r={better ? 4.5 : Math.min(3, step / 1.6)}
          />
        </g>
      ))}
    </svg>
  );
}
