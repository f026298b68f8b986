import type { Entry } from "@bvs/shared/protocol/tournament";
import { may, type Viewed } from "../access.ts";
import { deadlineOf, isPast } from "../deadlines.ts";
import { ownDebrief, questionView } from "../debrief/views.ts";
import { type Entrant, entrantAt } from "../entrant.ts";
import { formatOf } from "../formats/formats.ts";
import { isLeftOut } from "../left-out.ts";
import { matchView } from "../matches.ts";
import { rulingsFor } from "../notices.ts";
import type { Now } from "../now.ts";
import { isRoundFinished } from "../progress.ts";
import { matchOf, opponentIn } from "../round.ts";
import { briefView, playerView, standingView, visibleStandings } from "./tournament.ts";

const LEADERS = 3;

export function entryView(viewed: Viewed, entrant: Entrant, now: Now): Entry {
  const { snapshot } = viewed;
  const { state } = snapshot;
  const format = formatOf(state.setup);
  const standings = visibleStandings(viewed);
  const standing = standings.find((row) => row.entrant === entrant.number);
  const leaders = may(viewed, "see-tournament") ? standings.slice(0, LEADERS) : [];
  const restsUntil = format.restsUntil?.(snapshot, entrant.number) ?? 0;
  return {
    tournament: {
      ...briefView(snapshot, now),
      deadline: deadlineOf(state, entrant.student),
      ...(isPast(state, entrant.student, now.date) && { status: "finished" }),
    },
    name: entrant.name,
    nickname: entrant.nickname,
    status: entrant.status,
    disputed: entrant.disputed,
    leftOut: isLeftOut(snapshot, entrant),
    rulings: rulingsFor(state, entrant.number),
    standing: standing ? standingView(viewed, standing) : null,
    entrants: standings.length,
    leaders: leaders.map((row) => standingView(viewed, row)),
    round: latestRound(viewed, entrant),
    stages: format.stages(snapshot, entrant),
    game: format.waitingGame(snapshot, entrant),
    restMs: Number.isFinite(restsUntil) ? Math.max(0, restsUntil - now.uptime) : 0,
    question: questionView(snapshot, entrant),
    debrief: ownDebrief(snapshot, entrant),
  };
}

function latestRound(viewed: Viewed, { number }: Entrant): Entry["round"] {
  const { snapshot } = viewed;
  const index = snapshot.state.rounds.length - 1;
  const round = snapshot.state.rounds[index];
  if (!round) return null;
  const match = matchOf(round, number) ?? -1;
  const opponent = opponentIn(round, match, number);
  return {
    number: index + 1,
    finished: isRoundFinished(snapshot, index),
    bye: round.bye === number,
    sittingOut: round.sittingOut?.includes(number) ?? false,
    match:
      opponent === undefined
        ? null
        : { ...matchView(snapshot, index, match), opponent: playerView(viewed, entrantAt(snapshot.state, opponent)) },
  };
}
