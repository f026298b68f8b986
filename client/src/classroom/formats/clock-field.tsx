import type { TimeControl } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { CLOCKS } from "../../ui/boards.ts";
import { SelectField } from "../../ui/fields.tsx";
import { timeControlName } from "../../ui/wording.ts";
import type { FormProps } from "./format.ts";

export function ClockField({ choices, change }: FormProps): VNode {
  return (
    <SelectField<TimeControl | null>
      label="Clock"
      value={choices.clock}
      options={[...CLOCKS.map((option) => [option, `${timeControlName(option)} a move`] as const), [null, "No clock"]]}
      onChange={(clock) => change({ clock })}
    />
  );
}
