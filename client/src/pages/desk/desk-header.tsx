import type { TournamentBrief } from "@bvs/shared/protocol/tournament";
import { codeName } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { classPath } from "../../classes/paths.ts";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { RoundTime } from "../../classroom/round-time.tsx";
import { stageName, tournamentLine } from "../../classroom/wording.ts";
import { DeskMenu } from "./desk-menu.tsx";
import { projectorPath } from "./invitation.tsx";
import { Results } from "./results.tsx";

function finishedNote({ class: inClass, homework }: TournamentBrief): string {
  if (!inClass) return "Download the results for your gradebook.";
  return `The marks are in the class's gradebook.${homework ? " A new deadline, for all or for one, opens it again." : ""}`;
}

/** How it stands, and what to press next. */
export function DeskHeader(props: DeskProps): VNode {
  const { desk, heardAt, commands } = props;
  const { tournament, latestRound } = desk;
  const { status, paused, homework, clock, code } = tournament;
  const format = formatOf(tournament).desk;
  const played = latestRound?.number ?? 0;
  const isBetweenRounds = status !== "finished" && (latestRound?.finished ?? true);
  const canPause = status !== "finished" && (paused || (status === "running" && (clock || !homework)));
  return (
    <section class="card desk-header">
      <div>
        <p class="soft small">
          {tournament.class && (
            <>
              <a href={classPath(tournament.class)}>Back to the class</a>
              {" · "}
            </>
          )}
          {tournament.name} · {tournamentLine(tournament)}
          {status === "running" && !homework && (
            <>
              {" · code "}
              <b class="desk-game">{codeName(code)}</b>
            </>
          )}
        </p>
        <div class="row desk-stage">
          <h1>{stageName(tournament, played)}</h1>
          <RoundTime tournament={tournament} heardAt={heardAt} />
        </div>
        <p>{status === "finished" ? finishedNote(tournament) : format.status(props)}</p>
      </div>
      <div class="row">
        {isBetweenRounds && (
          <button
            type="button"
            class="button primary"
            aria-disabled={commands.busy}
            onClick={() => commands.send("POST", "/rounds")}
          >
            {format.startLabel(played + 1)}
          </button>
        )}
        {canPause && (
          <button
            type="button"
            class={`button ${paused ? "primary" : ""}`}
            onClick={() => commands.send("PATCH", "", { paused: !paused })}
          >
            {paused ? "Resume all clocks" : "Pause all clocks"}
          </button>
        )}
        {status === "finished" && <Results tournament={tournament} look="primary" />}
        {(homework ? status === "finished" : status !== "open") && (
          <a class="button" href={projectorPath(desk)} target="_blank" rel="noopener">
            Projector
          </a>
        )}
        <DeskMenu {...props} />
      </div>
    </section>
  );
}
