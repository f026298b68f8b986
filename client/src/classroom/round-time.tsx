import type { TournamentBrief } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { TimeLeft } from "../ui/countdown.tsx";

interface Props {
  readonly tournament: TournamentBrief;
  readonly heardAt: number;
}

/** What is left of an arena, or of a round with a time limit. */
export function RoundTime({ tournament: { timeLeftMs, paused }, heardAt }: Props): VNode | null {
  if (timeLeftMs === null) return null;
  return (
    <span class="round-time" role="timer">
      <b>
        <TimeLeft ms={timeLeftMs} heardAt={heardAt} paused={paused} />
      </b>{" "}
      <small>left</small>
    </span>
  );
}
