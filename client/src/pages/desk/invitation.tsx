import type { DeskScreen } from "@bvs/shared/protocol/tournament-screens";
import { codeName } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { typedAddress } from "../../connection/links.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { ShareLink } from "../../ui/share-link.tsx";
import { ClassList } from "./class-list.tsx";

export function projectorPath({ tournament, projectorKey }: DeskScreen, query = ""): string {
  return `/projector/${tournament.id}${query}#${projectorKey}`;
}

/** What the room needs before the start: the code, and the projector. */
export function Invitation({ desk, commands }: DeskProps): VNode {
  const { code, class: inClass } = desk.tournament;
  return (
    <section class="card stack desk-invitation">
      <p>
        {inClass ? "Students who have signed in find this on their class's page. Or they" : "Students"} go to{" "}
        <strong class="desk-address" translate={false}>
          {typedAddress("/join")}
        </strong>{" "}
        and type
      </p>
      <p class="desk-code">{codeName(code)}</p>
      <div class="row centred">
        <a class="button primary" href={projectorPath(desk)} target="_blank" rel="noopener">
          Open the projector view
        </a>
        {!inClass && <ClassList commands={commands} />}
      </div>
    </section>
  );
}

/** The other ways to the projector and into the room. */
export function Links({ desk, commands }: DeskProps): VNode {
  const { code, nicknames } = desk.tournament;
  return (
    <>
      {!nicknames && (
        <a class="button" href={projectorPath(desk, "?nicknames=on")} target="_blank" rel="noopener">
          Projector with nicknames
        </a>
      )}
      <DialogButton label="Projector on another computer" title="Projector link">
        <p>This link shows the projector view and can do nothing else, so it is safe on a lecture hall's computer.</p>
        <ShareLink key={desk.projectorKey} label="Projector link" path={projectorPath(desk)} />
        <button type="button" class="button" onClick={() => commands.send("POST", "/projector-keys")}>
          Replace it with a new link
        </button>
      </DialogButton>
      <DialogButton label="Share the join link" title="Join link">
        <ShareLink label="For students" path={`/join/${code}`} />
      </DialogButton>
    </>
  );
}
