import "./projector.css";
import type { Desk, StandingRow } from "@bvs/shared/protocol/tournament";
import { codeName } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { useRoute } from "preact-iso";
import { Countdown } from "../../classroom/countdown.tsx";
import { namesAt } from "../../classroom/names.ts";
import { tournamentRoute } from "../../classroom/paths.ts";
import { StandingsTable } from "../../classroom/standings-table.tsx";
import { stageName } from "../../classroom/wording.ts";
import { publicLink, worksOnlyHere } from "../../connection/links.ts";
import { usePoll } from "../../connection/use-poll.ts";
import { NotLoaded } from "../../ui/not-loaded.tsx";
import { QrCode } from "../../ui/qr-code.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { WHEN } from "../../ui/wording.ts";
import { LiveBoards } from "./live-boards.tsx";
import { Margins, Podium } from "./podium.tsx";

const POLL_MS = 1500;
const MOST_NAMES = 36;
const MOST_STANDINGS = 10;

/** For the whole room to see, so it has no controls. */
export function ProjectorPage(): VNode {
  const { params, query } = useRoute();
  const { value: desk, heardAt, refusal } = usePoll<Desk>(tournamentRoute(params.id ?? "", "/desk"), POLL_MS);
  useTitle("Projector");
  if (!desk) return <NotLoaded refusal={refusal} />;

  const { tournament } = desk;
  const { status, rounds, code, nextRoundInMs, deadline } = tournament;
  const name = namesAt(desk, tournament.nicknames || query.nicknames === "on");
  const standings = tournament.standings.map(
    (row): StandingRow => ({ ...row, player: { id: row.player.id, name: name(row.player.id) } }),
  );
  const table = (
    <StandingsTable rows={standings.slice(0, MOST_STANDINGS)} gauntlet={tournament.format === "gauntlet"} />
  );
  const address = publicLink("/join").replace(/^http:\/\//, "");
  const live = desk.live.filter(
    ({ id }) => !rounds.at(-1)?.matches.some(({ games, points }) => points && games.includes(id)),
  );

  return (
    <div class="projector">
      <header>
        <h1>{status === "open" ? tournament.name : stageName(tournament, rounds.length)}</h1>
        {status === "running" && deadline && <p>Ends {WHEN.format(deadline)}</p>}
        {nextRoundInMs !== null && (
          <p>
            Next round in <Countdown ms={nextRoundInMs} heardAt={heardAt} />
          </p>
        )}
        {status === "running" && !tournament.locked && (
          <p>
            {address} · <b>{codeName(code)}</b>
          </p>
        )}
      </header>
      {status === "open" && (
        <Welcome code={code} address={address} names={standings.map(({ player }) => player.name)} />
      )}
      {status === "running" && (
        <div class={live.length > 0 ? "projector-split" : "projector-alone"}>
          {live.length > 0 && <LiveBoards games={live} name={name} heardAt={heardAt} />}
          {table}
        </div>
      )}
      {status === "finished" && (
        <div class="projector-split">
          <div class="stack">
            <Podium standings={standings} />
            <Margins margins={desk.margins} />
          </div>
          {table}
        </div>
      )}
    </div>
  );
}

function Welcome({
  code,
  address,
  names,
}: {
  readonly code: string;
  readonly address: string;
  readonly names: readonly string[];
}): VNode {
  const link = publicLink(`/join/${code}`);
  return (
    <>
      <div class="projector-welcome">
        <div>
          <p>Scan the code, or go to</p>
          <p class="projector-address">{address}</p>
          <p>and type</p>
          <p class="projector-code">{codeName(code)}</p>
          {worksOnlyHere(link) && (
            <p class="problem">Other devices cannot reach this address. Connect to a network and restart the server.</p>
          )}
        </div>
        <QrCode text={link} />
      </div>
      <ul class="row projector-names" aria-label="Who has joined">
        <li>
          <b>{names.length} joined</b>
        </li>
        {names
          .slice(-MOST_NAMES)
          .reverse()
          .map((joined) => (
            <li key={joined}>{joined}</li>
          ))}
      </ul>
    </>
  );
}
