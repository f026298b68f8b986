import type { Rules } from "@bvs/shared/game/rules";
import { LEVELS, type Level } from "@bvs/shared/puzzles/puzzle";
import type { VNode } from "preact";
import { SelectField } from "../../ui/fields.tsx";
import { levelName } from "../../ui/levels.ts";

/** About as many tasks as a deal leaves, for estimating its length. */
export const LIKE_A_DEAL: Rules = { size: 4, alpha: 2 };

/** The level of the deals that games start from; null for the opening. */
export type Start = Level | "rising" | null;

export const FIXED_STARTS = [null, ...LEVELS];

export interface StartProps<Chosen extends Start> {
  readonly level: Chosen;
  readonly levels: readonly Chosen[];
  readonly onLevel: (level: Chosen) => void;
}

function startName(level: Start): string {
  if (level === null) return "The opening";
  return level === "rising" ? "Deals that grow harder with the points" : `Deals: ${levelName(level)}`;
}

export function StartField<Chosen extends Start>({ level, levels, onLevel }: StartProps<Chosen>): VNode {
  const options = levels.map((option) => [option, startName(option)] as const);
  return <SelectField label="Games start from" value={level} options={options} onChange={onLevel} />;
}
