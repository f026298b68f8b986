import type { Entry } from "@bvs/shared/protocol/tournament";
import type { ComponentChildren, VNode } from "preact";
import type { EntryProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { me } from "../../connection/identity.ts";
import { gamePath } from "../../connection/links.ts";
import { playerName } from "../../ui/wording.ts";

const MOST_RULINGS_SHOWN = 2;

/** How my last round went, and what happens next. */
export function News(props: EntryProps): VNode {
  const { entry } = props;
  const match = entry.round?.match;
  const side = match?.players[0] === me.value?.player.id ? 0 : 1;
  const [mine = null, theirs = null] = [match?.scores[side], match?.scores[1 - side]];
  return (
    <>
      <h1 aria-live="polite">{headline(entry, side)}</h1>
      {entry.rulings.slice(-MOST_RULINGS_SHOWN).map((ruling) => (
        <p key={ruling}>{ruling}</p>
      ))}
      {match?.points && match.games.length > 0 && (
        <p>
          {mine !== null && theirs !== null && `As Scheduler you served ${mine}, and they served ${theirs}. `}
          {match.games.map((id, index) => (
            <span key={id}>
              <a href={gamePath(id)}>Game {index + 1}</a>{" "}
            </span>
          ))}
        </p>
      )}
      <p>{whatNext(props)}</p>
    </>
  );
}

function headline({ tournament, round, status, leftOut }: Entry, side: 0 | 1): string {
  const isOver = tournament.status === "finished";
  if (status === "removed") return "The teacher has removed you";
  if (status === "withdrawn" && !isOver) return formatOf(tournament).waitingRoom.leaving.headline;
  if (leftOut && !isOver) return "Are you still there?";
  if (round?.bye) return "You have a bye: a point without playing";
  const points = round?.match?.points;
  if (!round?.match || !points) {
    if (isOver && round?.match) return `Time ran out on your match with ${playerName(round.match.opponent)}`;
    if (isOver) return "The tournament has finished";
    return round?.sittingOut ? "No opponent is free for you this round" : "You're in!";
  }
  const opponent = playerName(round.match.opponent);
  if (points[0] + points[1] === 0) return `Neither you nor ${opponent} scored`;
  return `${points[side] === 1 ? "You beat" : points[side] === 0 ? "You lost to" : "You drew with"} ${opponent}`;
}

function whatNext(props: EntryProps): ComponentChildren {
  const { tournament, status, leftOut, standing, entrants } = props.entry;
  const { waitingRoom } = formatOf(tournament);
  if (tournament.status === "finished") {
    const isOnPodium = standing && standing.points > 0 && standing.rank <= 3;
    return isOnPodium ? `That was the end, and you are number ${standing.rank} of ${entrants}!` : "That was the end.";
  }
  if (status === "removed") return "If that is a mistake, they can let you back in.";
  if (status === "withdrawn") return waitingRoom.returnNote;
  if (leftOut) return "You never moved in your last match, so you are not paired until you say that you are back.";
  return tournament.paused ? "The teacher has paused the tournament." : waitingRoom.whatNext(props);
}
