import { codeName } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { STUDENT_PAGE } from "../../classes/sign-in.ts";
import type { EntryProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { TurningPoint } from "../../debrief/turning-point.tsx";
import { WHEN } from "../../ui/wording.ts";
import { Attendance } from "./attendance.tsx";

/** A student's own homework, with nothing of anyone else's. */
export function HomeworkRoom(props: EntryProps & { readonly refresh: () => Promise<void> }): VNode {
  const { tournament, standing, stages, status } = props.entry;
  const { Games } = formatOf(tournament).waitingRoom;
  return (
    <div class="stack narrow-page">
      <section class="card stack tight">
        <p class="overline">Homework{tournament.deadline && ` · due ${WHEN.format(tournament.deadline)}`}</p>
        <h1>{tournament.name}</h1>
        <p>{whatNext(props)}</p>
        <p>
          <strong>
            Your mark: {standing?.points ?? 0} of {stages.length}.
          </strong>
        </p>
      </section>
      <TurningPoint entry={props.entry} />
      {Games && <Games {...props} />}
      {status === "withdrawn" && <Attendance {...props} />}
      <div class="row spread">
        <a class="button" href={STUDENT_PAGE}>
          Back to your class
        </a>
        {tournament.admits !== "people" && (
          <p class="soft small">For a program, its code is {codeName(tournament.code)}.</p>
        )}
      </div>
    </div>
  );
}

function whatNext(props: EntryProps): VNode {
  const { tournament, status } = props.entry;
  if (tournament.status === "finished") return <>This homework is closed.</>;
  if (status === "removed" || tournament.paused) return <>Your teacher has stopped it for now.</>;
  return <>{formatOf(tournament).waitingRoom.whatNext(props)}</>;
}
