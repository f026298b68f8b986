import { counted } from "@bvs/shared/game/notation";
import type { Desk, Switches } from "@bvs/shared/protocol/tournament";
import type { ComponentChildren, VNode } from "preact";
import { Countdown } from "../../classroom/countdown.tsx";
import { stageName, tournamentLine } from "../../classroom/wording.ts";
import { Check } from "../../ui/form.tsx";
import { Problem } from "../../ui/problem.tsx";
import type { Orders } from "./use-orders.ts";

interface Props {
  readonly desk: Desk;
  readonly heardAt: number;
  readonly orders: Orders;
}

export function RoundControls({ desk, heardAt, orders }: Props): VNode {
  const { tournament } = desk;
  const { rounds, status, paused } = tournament;
  const gauntlet = tournament.format === "gauntlet";
  const between = rounds.at(-1)?.finished ?? true;
  const flip = (switches: Partial<Switches>): Promise<void> => orders.give("PATCH", "", switches);
  return (
    <section class="card stack tight">
      <p class="soft">
        {tournament.name} · {tournamentLine(tournament)}
      </p>
      <h1>{stageName(tournament, rounds.length)}</h1>
      <p>{waitingFor(desk, heardAt)}</p>
      {status !== "finished" && (
        <div class="row">
          {between && (
            <button
              type="button"
              class="button primary"
              aria-disabled={orders.busy}
              onClick={() => orders.give("POST", "/rounds")}
            >
              {gauntlet ? "Start the gauntlet" : `Start round ${rounds.length + 1}`}
            </button>
          )}
          {status === "running" && (
            <button type="button" class={`button ${paused ? "primary" : ""}`} onClick={() => flip({ paused: !paused })}>
              {paused ? "Resume all clocks" : "Pause all clocks"}
            </button>
          )}
          {!gauntlet && (
            <Check
              label="Start later rounds by themselves"
              checked={tournament.autoStart}
              onChange={(autoStart) => flip({ autoStart })}
            />
          )}
          <Check label="Lock the room" checked={tournament.locked} onChange={(locked) => flip({ locked })} />
        </div>
      )}
      <Problem message={orders.error} />
    </section>
  );
}

function waitingFor({ tournament, entrants, live }: Desk, heardAt: number): ComponentChildren {
  const { rounds, status, format, nextRoundInMs, plannedRounds } = tournament;
  const active = entrants.filter((entrant) => entrant.status === "active");
  const round = rounds.at(-1);
  if (status === "finished") return "Download the results for your gradebook.";
  if (format === "gauntlet")
    return round
      ? `${counted(live.length, "game")} being played. Students can join and play until it ends.`
      : "Students can join before or after you start it.";
  if (active.length < 2 && (round?.finished ?? true))
    return "Waiting for at least two students. Show them the projector view.";
  if (!round)
    return `${active.length} have joined, which makes ${counted(plannedRounds, "round")}. Latecomers join at the next round.`;
  if (round.finished) {
    return nextRoundInMs === null ? (
      "Every match has ended."
    ) : (
      <>
        The next round starts in <Countdown ms={nextRoundInMs} heardAt={heardAt} />.
      </>
    );
  }
  const open = round.matches.filter(({ points }) => !points);
  const offline = active.filter(
    ({ online, player }) => !online && open.some(({ players }) => players.includes(player.id)),
  );
  const names = offline
    .slice(0, 5)
    .map(({ player }) => player.name)
    .join(", ");
  return `Waiting for ${open.length} of ${round.matches.length === 1 ? "1 match" : `${round.matches.length} matches`}.${offline.length > 0 ? ` Offline: ${names}${offline.length > 5 ? " and others" : ""}.` : ""}`;
}
