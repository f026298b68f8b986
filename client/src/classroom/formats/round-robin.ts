import { MAX_ROUNDS } from "@bvs/shared/protocol/tournament";
import { roundRobinRounds } from "@bvs/shared/tournament/rounds";
import type { ClassroomFormat } from "./format.ts";
import { PAIRED_ROUNDS } from "./paired-rounds.tsx";
import { RoundFields, roundsBody, roundsEstimate } from "./round-fields.tsx";

const TOO_MANY = `A round robin has at most ${MAX_ROUNDS} rounds, and so ${MAX_ROUNDS} students. Choose Swiss.`;

const { leaving } = PAIRED_ROUNDS.waitingRoom;

export const ROUND_ROBIN: ClassroomFormat = {
  ...PAIRED_ROUNDS,
  name: "Round robin",
  hint: "Everyone meets; for small groups",
  form: {
    Fields: RoundFields,
    body: roundsBody,
    estimate: (choices) => roundsEstimate(choices, roundRobinRounds(choices.students)),
    problem: ({ students }) => (roundRobinRounds(students) > MAX_ROUNDS ? TOO_MANY : null),
  },
  desk: {
    ...PAIRED_ROUNDS.desk,
    status: (props) => [
      PAIRED_ROUNDS.desk.status(props),
      !props.desk.latestRound && " Start once everyone is in: a latecomer plays only when someone is free.",
    ],
  },
  waitingRoom: {
    ...PAIRED_ROUNDS.waitingRoom,
    leaving: { ...leaving, warning: `${leaving.warning} So is each one that you miss.` },
  },
};
