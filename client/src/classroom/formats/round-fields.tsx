import { counted } from "@bvs/shared/game/notation";
import { DEFAULT_GRACE_SECONDS } from "@bvs/shared/protocol/tournament";
import { longestMatchSeconds, type Timing, timingWithin } from "@bvs/shared/tournament/time-limits";
import type { VNode } from "preact";
import { NumberField, SelectField } from "../../ui/fields.tsx";
import { timeControlName } from "../../ui/wording.ts";
import { ClockField } from "./clock-field.tsx";
import { FIXED_STARTS, LIKE_A_DEAL } from "./deals.tsx";
import { matchMinutes } from "./duration.ts";
import type { Choices, FormProps } from "./format.ts";
import { MatchStartFields, matchStart } from "./match-start.tsx";

const LIMITS_IN_MINUTES = [4, 5, 6, 8, 10, 15, 20, 30];

/** With a limit, the server sets the clocks in the same way. */
function timingOf({ level, rules, clock, roundMinutes }: Choices): Timing {
  const graceSeconds = DEFAULT_GRACE_SECONDS;
  if (!roundMinutes) return { clock, graceSeconds };
  return timingWithin(60 * roundMinutes, level ? null : rules, { clock: null, graceSeconds });
}

export function roundsEstimate(choices: Choices, rounds: number): string {
  const { level, rules } = choices;
  const timing = timingOf(choices);
  const most = Math.ceil((rounds * longestMatchSeconds(level ? null : rules, timing)) / 60);
  const likely = Math.min(most, matchMinutes(level ? LIKE_A_DEAL : rules, timing.clock, rounds));
  const longest = Number.isFinite(most) ? `The clocks allow ${most} at most.` : "With no clock there is no limit.";
  return `${counted(rounds, "round")} of two games: about ${likely} minutes. ${longest}`;
}

export function roundsBody({ level, rules, roundMinutes }: Choices): object {
  return { ...matchStart(level, rules), ...(roundMinutes && { roundSeconds: 60 * roundMinutes, clock: null }) };
}

export function RoundFields({ choices, change }: FormProps): VNode {
  const { level, students, roundMinutes } = choices;
  const { clock, graceSeconds } = timingOf(choices);
  return (
    <>
      <MatchStartFields
        choices={choices}
        change={change}
        level={level}
        levels={FIXED_STARTS}
        onLevel={(level) => change({ level })}
      />
      <div class="field-row">
        <SelectField<number | null>
          label="Time for a round"
          value={roundMinutes}
          options={[
            [null, "No limit"],
            ...LIMITS_IN_MINUTES.map((minutes) => [minutes, `${minutes} minutes`] as const),
          ]}
          onChange={(roundMinutes) => change({ roundMinutes })}
        />
        {!roundMinutes && <ClockField value={choices.clock} onChange={(clock) => change({ clock })} />}
        <NumberField
          label="Students, roughly"
          value={students}
          least={2}
          most={1000}
          onChange={(students) => change({ students })}
        />
      </div>
      {roundMinutes && clock && (
        <p class="soft small">
          In each game a student then has {graceSeconds} s for their first move, and {timeControlName(clock)} a move for
          the rest.
        </p>
      )}
    </>
  );
}
