import type { VNode } from "preact";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { EntrantButton, WhoIsThis } from "./manage-entrant.tsx";

const MOST_SHOWN = 12;

/** The entrants whose marks may be going to the wrong student. */
export function Doubts(props: DeskProps): VNode | null {
  const disputed = props.desk.entrants.filter(({ disputed, status }) => disputed && status !== "removed");
  if (disputed.length === 0) return null;
  return (
    <section class="card stack tight desk-doubts" aria-label="Names to check">
      <h2>Check who this is</h2>
      {disputed.map((entrant) => (
        <div key={entrant.id} class="row spread">
          <p>
            <strong>{entrant.player.name}</strong> ({entrant.nickname}) may be playing under the wrong name.
          </p>
          <DialogButton label="This is really…" title={`Who is ${entrant.player.name}?`} look="primary">
            <WhoIsThis {...props} entrant={entrant} />
          </DialogButton>
        </div>
      ))}
    </section>
  );
}

/** Those who never moved, and are not being paired. */
export function LeftOut(props: DeskProps): VNode | null {
  const { entrants, tournament } = props.desk;
  const leftOut = entrants.filter((entrant) => entrant.leftOut && entrant.status === "active");
  if (leftOut.length === 0 || tournament.status === "finished") return null;
  return (
    <section class="card desk-left-out" aria-label="Left out">
      <p class="small">
        <strong>Never moved,</strong> and not paired until they press “I'm back”:
      </p>
      {leftOut.slice(0, MOST_SHOWN).map((entrant) => (
        <EntrantButton key={entrant.id} {...props} entrant={entrant} notes={[]} />
      ))}
      {leftOut.length > MOST_SHOWN && <p class="small">and {leftOut.length - MOST_SHOWN} more</p>}
    </section>
  );
}
