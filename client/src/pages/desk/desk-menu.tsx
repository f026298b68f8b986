import type { Switches, Tournament } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useLocation } from "preact-iso";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { tournamentPath, tournamentRoute } from "../../classroom/paths.ts";
import { api } from "../../connection/api.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { Check } from "../../ui/form.tsx";
import { Menu } from "../../ui/menu.tsx";
import { ClassList } from "./class-list.tsx";
import { Links } from "./invitation.tsx";
import { OtherDevices } from "./other-devices.tsx";
import { Results } from "./results.tsx";
import { Settings } from "./settings.tsx";

/** What is seldom needed, and what cannot be undone. */
export function DeskMenu(props: DeskProps): VNode {
  const { desk, commands } = props;
  const { tournament } = desk;
  const { id, status, autoStart, locked, class: inClass } = tournament;
  const { hasLaterRounds, endNote } = formatOf(tournament).desk;
  const { route } = useLocation();
  const flip = (switches: Partial<Switches>): Promise<void> => commands.send("PATCH", "", switches);
  const copy = (): Promise<void> =>
    commands.run(
      () => api<{ tournament: Tournament }>("POST", tournamentRoute(id, "/copies"), {}),
      (made) => route(tournamentPath(made.tournament.id, "host")),
    );
  const erase = (): Promise<void> =>
    commands.run(
      () => api("DELETE", tournamentRoute(id)),
      () => route("/classroom", true),
    );

  return (
    <Menu label="More">
      {status !== "finished" && hasLaterRounds && (
        <Check
          label="Start later rounds by themselves"
          checked={autoStart}
          onChange={(autoStart) => flip({ autoStart })}
        />
      )}
      {status !== "finished" && (!inClass || locked) && (
        <Check label="Lock the room" checked={locked} onChange={(locked) => flip({ locked })} />
      )}
      {!tournament.homework && <Links {...props} />}
      {!inClass && status !== "open" && <ClassList commands={commands} />}
      {status === "running" && <Results tournament={tournament} />}
      <Settings {...props} />
      {!inClass && <OtherDevices {...props} />}
      <button type="button" class="button" onClick={copy}>
        Run this set-up again
      </button>
      <hr />
      {status === "running" && (
        <DialogButton
          label="End now"
          look="danger"
          title="End the tournament now?"
          confirm={{ label: "Yes, end it", action: () => commands.send("POST", "/end") }}
        >
          <p>{endNote}</p>
        </DialogButton>
      )}
      <DialogButton
        label="Delete"
        look="danger"
        title="Delete this tournament?"
        confirm={{ label: "Yes, delete it", action: erase }}
      >
        <p>
          {inClass ? "Its column of the gradebook is" : "Its results, its class list and its students' names are"}{" "}
          erased for good. Download the results first if you need them.
        </p>
      </DialogButton>
    </Menu>
  );
}
