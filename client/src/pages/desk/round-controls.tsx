import type { Switches } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { stageName, tournamentLine } from "../../classroom/wording.ts";
import { Check } from "../../ui/form.tsx";

export function RoundControls(props: DeskProps): VNode {
  const { desk, commands } = props;
  const { tournament, latestRound } = desk;
  const { status, paused, autoStart, locked } = tournament;
  const format = formatOf(tournament).desk;
  const played = latestRound?.number ?? 0;
  const flip = (switches: Partial<Switches>): Promise<void> => commands.send("PATCH", "", switches);
  return (
    <section class="card stack tight">
      <p class="soft">
        {tournament.name} · {tournamentLine(tournament)}
      </p>
      <h1>{stageName(tournament, played)}</h1>
      <p>{status === "finished" ? "Download the results for your gradebook." : format.status(props)}</p>
      {status !== "finished" && (
        <div class="row">
          {(latestRound?.finished ?? true) && (
            <button
              type="button"
              class="button primary"
              aria-disabled={commands.busy}
              onClick={() => commands.send("POST", "/rounds")}
            >
              {format.startLabel(played + 1)}
            </button>
          )}
          {(status === "running" || paused) && (
            <button type="button" class={`button ${paused ? "primary" : ""}`} onClick={() => flip({ paused: !paused })}>
              {paused ? "Resume all clocks" : "Pause all clocks"}
            </button>
          )}
          {format.hasLaterRounds && (
            <Check
              label="Start later rounds by themselves"
              checked={autoStart}
              onChange={(autoStart) => flip({ autoStart })}
            />
          )}
          <Check label="Lock the room" checked={locked} onChange={(locked) => flip({ locked })} />
        </div>
      )}
    </section>
  );
}
