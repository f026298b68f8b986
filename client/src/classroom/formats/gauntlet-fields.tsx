import { CHAPTERS } from "@bvs/shared/challenges/path";
import { counted } from "@bvs/shared/game/notation";
import { MAX_GAUNTLET_DEALS } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { ReachWarning } from "../../classes/reach-warning.tsx";
import { NAMED_BOARDS } from "../../ui/boards.ts";
import { NumberField } from "../../ui/fields.tsx";
import { Check, Choice } from "../../ui/form.tsx";
import { plainBoardName } from "../../ui/wording.ts";
import { DeadlineField } from "../deadline-field.tsx";
import { ClockField } from "./clock-field.tsx";
import { FIXED_STARTS, StartField } from "./deals.tsx";
import type { Choices, FormProps } from "./format.ts";

const KINDS = [
  { value: "deals", label: "Deals", hint: "Positions that differ for each student" },
  { value: "boards", label: "Boards", hint: "The same for all, in both roles" },
  { value: "chapters", label: "Chapters", hint: "From the path, tried until they are passed" },
] as const;

type Kind = (typeof KINDS)[number]["value"];

const FIRST_OF_KIND: Readonly<Record<Kind, Partial<Choices>>> = {
  deals: { level: 1, chapters: null },
  boards: { level: null, chapters: null },
  chapters: { level: null, chapters: CHAPTERS.slice(0, 2).map(({ id }) => id) },
};

export function GauntletFields({ choices, change }: FormProps): VNode {
  const { level, deals, boards, chapters, deadline, soloClock } = choices;
  const kind = chapters ? "chapters" : level ? "deals" : "boards";
  return (
    <>
      {choices.class && (
        <Choice<Kind>
          legend="What they play"
          options={KINDS}
          value={kind}
          onChange={(next) => change(FIRST_OF_KIND[next])}
        />
      )}
      {(level || !choices.class) && (
        <div class="field-row">
          <StartField level={level} levels={FIXED_STARTS} onLevel={(level) => change({ level })} />
          {level && (
            <NumberField
              label="Deals for each student"
              value={deals}
              least={1}
              most={MAX_GAUNTLET_DEALS}
              onChange={(deals) => change({ deals })}
            />
          )}
        </div>
      )}
      {kind === "boards" && (
        <SomeOf
          legend="Boards, each in both roles"
          options={NAMED_BOARDS.map(({ name, rules }) => ({ value: rules, label: name, hint: plainBoardName(rules) }))}
          chosen={boards}
          onChange={(boards) => change({ boards })}
        />
      )}
      {chapters && (
        <SomeOf
          legend="Chapters"
          options={CHAPTERS.map(({ id, title, challenges, idea }, index) => ({
            value: id,
            label: `${index + 1}. ${title}`,
            hint: `${idea.name}: ${counted(challenges.length, "challenge")}`,
          }))}
          chosen={chapters}
          onChange={(chapters) => change({ chapters })}
        />
      )}
      <div class="field-row">
        <DeadlineField value={deadline} onChange={(deadline) => change({ deadline })} />
        {!chapters && <ClockField value={soloClock} onChange={(soloClock) => change({ soloClock })} />}
      </div>
      {(choices.class || deadline) && <ReachWarning />}
    </>
  );
}

interface SomeOfProps<T> {
  readonly legend: string;
  readonly options: readonly { readonly value: T; readonly label: string; readonly hint: string }[];
  readonly chosen: readonly T[];
  readonly onChange: (chosen: readonly T[]) => void;
}

/** At least one stays chosen. */
function SomeOf<T>({ legend, options, chosen, onChange }: SomeOfProps<T>): VNode {
  function toggle(toggled: T, on: boolean): void {
    const next = options.map(({ value }) => value).filter((value) => (value === toggled ? on : chosen.includes(value)));
    onChange(next.length > 0 ? next : [...chosen]);
  }
  return (
    <fieldset class="choice">
      <legend>{legend}</legend>
      {options.map(({ value, label, hint }) => (
        <Check
          key={label}
          label={label}
          hint={hint}
          checked={chosen.includes(value)}
          onChange={(on) => toggle(value, on)}
        />
      ))}
    </fieldset>
  );
}
