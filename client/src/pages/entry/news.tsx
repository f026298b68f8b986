import type { Entry } from "@bvs/shared/protocol/tournament";
import type { ComponentChildren, VNode } from "preact";
import { Countdown } from "../../classroom/countdown.tsx";
import { me } from "../../connection/identity.ts";
import { gamePath } from "../../connection/links.ts";
import { playerName } from "../../ui/wording.ts";

interface Props {
  readonly entry: Entry;
  readonly heardAt: number;
}

/** How my last round went, and what happens next. */
export function News({ entry, heardAt }: Props): VNode {
  const match = entry.round?.match;
  const side = match?.players[0] === me.value?.player.id ? 0 : 1;
  const [mine = null, theirs = null] = [match?.scores[side], match?.scores[1 - side]];
  return (
    <>
      <h1 aria-live="polite">{headline(entry, side)}</h1>
      {match?.points && (
        <p>
          {mine !== null && theirs !== null && `As Scheduler you served ${mine}, and they served ${theirs}. `}
          {match.decision && "The match was settled by decision. "}
          {match.games.map((id, index) => (
            <span key={id}>
              <a href={gamePath(id)}>Game {index + 1}</a>{" "}
            </span>
          ))}
        </p>
      )}
      <p>{whatNext(entry, heardAt)}</p>
    </>
  );
}

function headline({ tournament, round, status }: Entry, side: 0 | 1): string {
  if (status !== "active") return status === "removed" ? "The teacher has removed you" : "You have withdrawn";
  if (round?.bye) return "You have a bye: a point without playing";
  const points = round?.match?.points;
  if (!round?.match || !points) return tournament.status === "finished" ? "The tournament has finished" : "You're in!";
  const opponent = playerName(round.match.opponent);
  if (points[0] + points[1] === 0) return `Neither you nor ${opponent} scored`;
  return `${points[side] === 1 ? "You beat" : points[side] === 0 ? "You lost to" : "You drew with"} ${opponent}`;
}

function whatNext({ tournament, round, status, stages }: Entry, heardAt: number): ComponentChildren {
  const { format, paused, nextRoundInMs, plannedRounds } = tournament;
  if (tournament.status === "finished") return "That was the end. These are the final standings.";
  if (status === "removed") return "If that is a mistake, they can let you back in.";
  if (status === "withdrawn") return "You can come back for the next round.";
  if (paused) return "The teacher has paused the tournament.";
  if (format === "gauntlet") {
    if (!round) return "The games open when the teacher starts the gauntlet.";
    return stages.every(({ ended }) => ended)
      ? "You have played every game."
      : "Play the games below at your own pace. Your first attempt at each counts.";
  }
  if (!round) return "Wait here. Your game opens by itself when the teacher starts round 1.";
  if (!round.finished)
    return `Others are still playing round ${round.number}. ${round.number < plannedRounds ? "Your next game opens by itself." : "It is the last."}`;
  if (nextRoundInMs === null)
    return `Round ${round.number + 1} starts when the teacher says. Your game opens by itself.`;
  return (
    <>
      Round {round.number + 1} starts in <Countdown ms={nextRoundInMs} heardAt={heardAt} />.
    </>
  );
}
