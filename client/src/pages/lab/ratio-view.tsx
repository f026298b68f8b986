import { alphaName } from "@bvs/shared/game/notation";
import type { Alpha } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { MAX_PAR_SIZE, par } from "@bvs/shared/theory/par";
import { fractionName, RANDOMISED_RATIO, ratio, ratioFraction } from "@bvs/shared/theory/ratio";
import type { VNode } from "preact";
import { hueOf } from "../../board/scene.ts";
import { useWidth } from "../../board/use-width.ts";
import { NumberField } from "../../ui/fields.tsx";
import { Check } from "../../ui/form.tsx";
import type { ViewProps } from "./settings.ts";

const OFFERED: readonly Alpha[] = [1, 2, 3, 4, 5, "inf"];
const MOST_POINTS = 300;
const [LOW, HIGH] = [0.48, 0.7];
const MARGIN = { left: 46, right: 52, top: 8, bottom: 44 };

function limitName(alpha: Alpha): string {
  const exact = ratioFraction(alpha);
  const formula = alpha === "inf" ? "1 − π/cosh(√3π/2)" : exact && fractionName(exact);
  return `${formula ?? ""} ≈ ${ratio(alpha).toFixed(4)}`;
}

export function RatioView({ settings: { alphas, upTo }, change }: ViewProps): VNode {
  const toggle = (alpha: Alpha, on: boolean): void =>
    change({ alphas: on ? [...alphas, alpha] : alphas.filter((other) => other !== alpha) });
  return (
    <>
      <div class="card field-row lab-controls">
        {[...new Set([...OFFERED, ...alphas])].map((alpha) => (
          <Check
            key={alpha}
            label={`α = ${alphaName(alpha)}`}
            checked={alphas.includes(alpha)}
            onChange={(on) => toggle(alpha, on)}
          />
        ))}
        <NumberField
          label="Sizes up to"
          value={upTo}
          least={2}
          most={MAX_PAR_SIZE}
          onChange={(upTo) => change({ upTo })}
        />
      </div>
      <section class="card stack tight">
        <h1>Par ÷ size: the share of hindsight that best play keeps</h1>
        <RatioChart alphas={alphas} upTo={upTo} />
        <ul class="row lab-legend">
          {alphas.map((alpha, index) => (
            <li key={alpha} class={hueOf(index)}>
              <b>α = {alphaName(alpha)}</b> tends to {limitName(alpha)}
            </li>
          ))}
          <li>
            <b>Randomised, α = 1:</b> 1 − 1/e ≈ {RANDOMISED_RATIO.toFixed(4)}
          </li>
        </ul>
      </section>
    </>
  );
}

function RatioChart({ alphas, upTo }: { readonly alphas: readonly Alpha[]; readonly upTo: number }): VNode {
  const [box, width] = useWidth<HTMLDivElement>();
  const height = Math.max(300, Math.min(width / 2, innerHeight - 370));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = (size: number): number => MARGIN.left + (size / upTo) * (right - MARGIN.left);
  const y = (share: number): number => bottom - ((share - LOW) / (HIGH - LOW)) * (bottom - MARGIN.top);
  const spread = (count: number): number[] => [
    ...new Set(range(1, count).map((step) => Math.ceil((step * upTo) / count))),
  ];
  const level = (share: number): string => `M${MARGIN.left} ${y(share)}H${right}`;

  return (
    <div ref={box}>
      {width > 0 && (
        <svg
          class="chart ratio-chart"
          viewBox={`0 0 ${width} ${height}`}
          role="img"
          aria-label="Par divided by size, against size. The limits are listed below."
        >
          {[0.5, 0.55, 0.6, 0.65, 0.7].map((share) => (
            <g key={share}>
              <path class="grid" d={level(share)} />
              <text class="tick" x={MARGIN.left - 6} y={y(share)}>
                {share.toFixed(2)}
              </text>
            </g>
          ))}
          {spread(width < 600 ? 2 : 5).map((size) => (
            <text key={size} class="centred" x={x(size)} y={bottom + 14}>
              {size.toLocaleString("en")}
            </text>
          ))}
          <text class="centred" x={x(upTo / 2)} y={height - 8}>
            size
          </text>
          <path class="limit" d={level(RANDOMISED_RATIO)} />
          <text x={right + 4} y={y(RANDOMISED_RATIO)}>
            1−1/e
          </text>
          {alphas.map((alpha, index) => (
            <g key={alpha} class={hueOf(index)}>
              <path class="limit" d={level(ratio(alpha))} />
              <polyline
                class="line"
                points={spread(MOST_POINTS)
                  .map((size) => `${x(size)},${y(par({ size, alpha }) / size)}`)
                  .join(" ")}
              />
              <text x={right + 4} y={y(ratio(alpha))}>
                α={alphaName(alpha)}
              </text>
            </g>
          ))}
        </svg>
      )}
    </div>
  );
}
