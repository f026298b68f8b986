import type { Rules } from "@bvs/shared/game/rules";
import { LEVELS, type Level } from "@bvs/shared/puzzles/puzzle";
import type { VNode } from "preact";
import { SelectField } from "../../ui/fields.tsx";
import { levelName } from "../../ui/levels.ts";
import type { FormProps } from "./format.ts";

/** About as many tasks as a deal leaves, for estimating its length. */
export const LIKE_A_DEAL: Rules = { size: 4, alpha: 2 };

export function StartField({ choices, change }: FormProps): VNode {
  return (
    <SelectField<Level | null>
      label="Games start from"
      value={choices.level}
      options={[[null, "The opening"], ...LEVELS.map((level) => [level, `Deals: ${levelName(level)}`] as const)]}
      onChange={(level) => change({ level })}
    />
  );
}
