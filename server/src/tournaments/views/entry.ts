import type { Entry } from "@bvs/shared/protocol/tournament";
import type { Viewed } from "../access.ts";
import { type Entrant, entrantAt } from "../entrant.ts";
import { formatOf } from "../formats/formats.ts";
import { matchOf, matchView } from "../matches.ts";
import { rulingFor } from "../notices.ts";
import { may } from "../permissions.ts";
import { isRoundFinished, standingsOf } from "../progress.ts";
import { briefView, playerView, standingView } from "./tournament.ts";

const LEADERS = 3;

export function entryView(viewed: Viewed, entrant: Entrant, now: number): Entry {
  const { snapshot, relation } = viewed;
  const { state } = snapshot;
  const format = formatOf(state.setup);
  const standings = standingsOf(snapshot);
  const standing = standings.find((row) => row.entrant === entrant.number);
  const leaders = may(relation, "see-tournament") ? standings.slice(0, LEADERS) : [];
  return {
    tournament: briefView(snapshot, now),
    name: entrant.name,
    nickname: entrant.nickname,
    status: entrant.status,
    disputed: entrant.disputed,
    rulings: state.rounds.flatMap((_, index) => rulingFor(state, index, entrant.number) ?? []),
    standing: standing ? standingView(viewed, standing) : null,
    entrants: standings.length,
    leaders: leaders.map((row) => standingView(viewed, row)),
    round: latestRound(viewed, entrant),
    stages: format.stages(snapshot, entrant),
    game: format.waitingGame(snapshot, entrant),
  };
}

function latestRound(viewed: Viewed, { number }: Entrant): Entry["round"] {
  const { snapshot } = viewed;
  const index = snapshot.state.rounds.length - 1;
  const round = snapshot.state.rounds[index];
  if (!round) return null;
  const match = matchOf(round, number) ?? -1;
  const opponent = round.pairs[match]?.find((other) => other !== number);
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
