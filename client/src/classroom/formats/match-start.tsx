import { boardName } from "@bvs/shared/game/notation";
import type { Rules } from "@bvs/shared/game/rules";
import type { VNode } from "preact";
import { BoardFields } from "../../ui/board-fields.tsx";
import { NAMED_BOARDS } from "../../ui/boards.ts";
import { SelectField } from "../../ui/fields.tsx";
import { type Start, StartField, type StartProps } from "./deals.tsx";
import type { FormProps } from "./format.ts";

export function matchStart(level: Start, rules: Rules): object {
  return level ? { deals: { level } } : { rules };
}

/** What a match's games start from: deals, or the opening of one board. */
export function MatchStartFields<Level extends Start>(props: FormProps & StartProps<Level>): VNode {
  const { choices, change, level } = props;
  const { rules } = choices;
  const custom = !NAMED_BOARDS.some((named) => named.rules === rules);
  return (
    <>
      <div class="field-row">
        <StartField {...props} />
        {!level && (
          <SelectField
            label="Board"
            value={rules}
            options={[
              ...NAMED_BOARDS.map(({ name, rules }) => [rules, `${name}: ${boardName(rules)}`] as const),
              [custom ? rules : { ...rules }, "Custom"],
            ]}
            onChange={(rules) => change({ rules })}
          />
        )}
      </div>
      {custom && !level && (
        <div class="field-row">
          <BoardFields rules={rules} onChange={(rules) => change({ rules })} />
        </div>
      )}
    </>
  );
}
