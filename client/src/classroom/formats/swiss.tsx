import { MAX_ROUNDS } from "@bvs/shared/protocol/tournament";
import { swissRounds } from "@bvs/shared/tournament/rounds";
import type { VNode } from "preact";
import { NumberField } from "../../ui/fields.tsx";
import type { Choices, ClassroomFormat, FormProps } from "./format.ts";
import { PAIRED_ROUNDS } from "./paired-rounds.tsx";
import { RoundFields, roundsBody, roundsEstimate } from "./round-fields.tsx";

export const SWISS: ClassroomFormat = {
  ...PAIRED_ROUNDS,
  name: "Swiss",
  hint: "A few rounds; near scores meet",
  form: {
    Fields: RoundFields,
    MoreFields: RoundsField,
    body: (choices) => ({ ...roundsBody(choices), rounds: choices.rounds }),
    estimate: (choices) => roundsEstimate(choices, likelyRounds(choices)),
  },
};

function likelyRounds({ rounds, students }: Choices): number {
  return rounds ?? swissRounds(students);
}

function RoundsField({ choices, change }: FormProps): VNode {
  return (
    <NumberField
      label="Rounds"
      value={likelyRounds(choices)}
      least={1}
      most={MAX_ROUNDS}
      onChange={(rounds) => change({ rounds })}
    />
  );
}
