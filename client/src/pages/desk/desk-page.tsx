import "./desk.css";
import type { Desk } from "@bvs/shared/protocol/tournament";
import { codeName } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { useLocation, useRoute } from "preact-iso";
import { tournamentPath, tournamentRoute } from "../../classroom/paths.ts";
import { StandingsTable, TieBreaks } from "../../classroom/standings-table.tsx";
import { signIn } from "../../connection/account.ts";
import { api } from "../../connection/api.ts";
import { publicLink } from "../../connection/links.ts";
import { type Polled, usePoll } from "../../connection/use-poll.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { MessagePage } from "../../ui/message-page.tsx";
import { NotLoaded } from "../../ui/not-loaded.tsx";
import { Problem } from "../../ui/problem.tsx";
import { ShareLink } from "../../ui/share-link.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useTitle } from "../../ui/use-title.ts";
import { ClassList } from "./class-list.tsx";
import { Entrants } from "./entrants.tsx";
import { Housekeeping } from "./housekeeping.tsx";
import { Matches } from "./matches.tsx";
import { RoundControls } from "./round-controls.tsx";
import { useOrders } from "./use-orders.ts";

const POLL_MS = 2000;
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

export function DeskPage(): VNode {
  const { id = "" } = useRoute().params;
  const polled = usePoll<Desk>(tournamentRoute(id, "/desk"), POLL_MS);
  return polled.value ? (
    <TeachersDesk key={id} {...polled} desk={polled.value} />
  ) : (
    <NotLoaded refusal={polled.refusal} />
  );
}

/** Where a private desk link leads. Its key is in the fragment, which no server or proxy sees. */
export function DeskKeyPage(): VNode {
  const { id = "" } = useRoute().params;
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  const open = (): Promise<void> =>
    run(
      () =>
        signIn().then((signedIn) =>
          signedIn.ok
            ? api("POST", tournamentRoute(id, "/hosts"), { key: location.hash.slice(1) || "missing" })
            : signedIn,
        ),
      () => route(tournamentPath(id, "host"), true),
    );
  return (
    <MessagePage title="Open the teacher's desk here">
      <p>This browser will be able to run the tournament and see its students' names.</p>
      <Problem message={error} />
      <button type="button" class="button primary" aria-disabled={busy} onClick={open}>
        Open the desk
      </button>
    </MessagePage>
  );
}

function TeachersDesk({ desk, heardAt, refresh }: Polled<Desk> & { readonly desk: Desk }): VNode {
  const { tournament, log } = desk;
  const { id, code, standings, rounds } = tournament;
  const orders = useOrders(id, refresh);
  const gauntlet = tournament.format === "gauntlet";
  useTitle(`Desk: ${tournament.name}`);
  return (
    <div class="desk">
      <div class="stack">
        <RoundControls desk={desk} heardAt={heardAt} orders={orders} />
        <Matches desk={desk} orders={orders} />
        <Entrants desk={desk} orders={orders} />
        {rounds.length > 0 && (
          <section class="card stack tight">
            <h2>Standings</h2>
            <StandingsTable rows={standings} gauntlet={gauntlet} />
            <TieBreaks gauntlet={gauntlet} />
          </section>
        )}
        {tournament.status !== "finished" && <ClassList orders={orders} />}
      </div>
      <div class="stack">
        <section class="card stack tight">
          <p>
            Students go to <strong class="desk-address">{publicLink("/join").replace(/^http:\/\//, "")}</strong> and
            type
          </p>
          <p class="desk-code">{codeName(code)}</p>
          <a class="button primary" href={`/projector/${id}`} target="_blank" rel="noopener">
            Open the projector view
          </a>
          {!tournament.nicknames && (
            <a class="button" href={`/projector/${id}?nicknames=on`} target="_blank" rel="noopener">
              Projector with nicknames
            </a>
          )}
          <DialogButton label="Share the join link" title="Join link">
            <ShareLink label="For students" path={`/join/${code}`} />
          </DialogButton>
        </section>
        <Housekeeping tournament={tournament} orders={orders} />
        {log.length > 0 && (
          <section class="card stack tight" aria-label="Log">
            <h2>Log</h2>
            {log.toReversed().map(({ at, text }, index) => (
              <p key={log.length - index} class="small">
                <span class="soft">{TIME.format(at)}</span> {text}
              </p>
            ))}
          </section>
        )}
      </div>
    </div>
  );
}
