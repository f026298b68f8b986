import "./desk.css";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useRoute } from "preact-iso";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { tournamentRoute } from "../../classroom/paths.ts";
import { useHostCommands } from "../../classroom/use-host-commands.ts";
import { useScreen } from "../../connection/use-screen.ts";
import { Findings, TopicControls } from "../../debrief/desk-debrief.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { NotLoaded } from "../../ui/not-loaded.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { Doubts, LeftOut } from "./attention.tsx";
import { DeskHeader } from "./desk-header.tsx";
import { Invitation } from "./invitation.tsx";
import { SidePanel } from "./side-panel.tsx";

export function DeskPage(): VNode {
  const { id = "" } = useRoute().params;
  return <Desk key={id} id={id} />;
}

function Desk({ id }: { readonly id: TournamentId }): VNode {
  const [round, showRound] = useState<number>();
  const [sought, setSought] = useState("");
  const [dialog, setDialog] = useState<Parameters<DeskProps["openDialog"]> | null>(null);
  const { view: desk, heardAt, refusal, refresh } = useScreen({ id, screen: "desk", round });
  const commands = useHostCommands(tournamentRoute(id), refresh);
  useTitle(desk ? `Desk: ${desk.tournament.name}` : "Desk");
  if (!desk) return <NotLoaded refusal={refusal} />;

  const { tournament, debrief, topic } = desk;
  const { Lead } = formatOf(tournament).desk;
  const online = desk.entrants.filter((entrant) => entrant.online && entrant.status !== "removed").length;
  const props: DeskProps = { desk, heardAt, commands, showRound, sought, openDialog: (...opened) => setDialog(opened) };
  return (
    <div class="desk">
      <DeskHeader {...props} />
      <div class="desk-main stack">
        <Doubts {...props} />
        {tournament.status === "open" && !tournament.homework && <Invitation {...props} />}
        {topic && <TopicControls topic={topic} online={online} commands={commands} />}
        <LeftOut {...props} />
        {debrief && !topic && !tournament.homework && <Findings debrief={debrief} commands={commands} />}
        <Lead {...props} />
        {debrief && !topic && tournament.homework && <Findings debrief={debrief} commands={commands} />}
      </div>
      <SidePanel {...props} onSeek={setSought} />
      {dialog && (
        <Dialog title={dialog[0]} onClose={() => setDialog(null)}>
          {dialog[1](props)}
        </Dialog>
      )}
      {commands.error && (
        <div class="sticky-refusal card">
          <Problem message={commands.error} />
        </div>
      )}
    </div>
  );
}
