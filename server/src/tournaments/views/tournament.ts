import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import {
  type Round,
  type StandingRow,
  type Tournament,
  type TournamentBrief,
  type TournamentMatch,
  UNSET,
} from "@bvs/shared/protocol/tournament";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { Standing } from "@bvs/shared/tournament/standings";
import { may, type Viewed } from "../access.ts";
import { type Entrant, entrantAt, publicName } from "../entrant.ts";
import { formatOf, isHomework } from "../formats/formats.ts";
import type { Now } from "../now.ts";
import { isRoundFinished, standingsOf, statusOf } from "../progress.ts";
import { type RoundState, timeLeftMs } from "../round.ts";
import type { Snapshot } from "../snapshot.ts";

export function playerView(viewed: Viewed, entrant: Entrant): Player {
  return {
    id: entrant.player,
    name: may(viewed, "see-real-names") ? entrant.name : publicName(viewed.snapshot.state.setup, entrant),
    ...(entrant.program && { program: true }),
  };
}

export function briefView(snapshot: Snapshot, now: Now): TournamentBrief {
  const { id, code, setup, switches, nextRoundAt, rounds } = snapshot.state;
  const round = rounds.at(-1);
  return {
    id,
    code,
    ...UNSET,
    ...setup,
    ...switches,
    status: statusOf(snapshot),
    homework: isHomework(setup),
    plannedRounds: formatOf(setup).plannedRounds(snapshot.state),
    nextRoundInMs: nextRoundAt && Math.max(0, nextRoundAt - now.date),
    timeLeftMs: round && !isRoundFinished(snapshot, rounds.length - 1) ? timeLeftMs(round, now.uptime) : null,
  };
}

function seesOnlyOwn(viewed: Viewed): boolean {
  return isHomework(viewed.snapshot.state.setup) && !may(viewed, "see-everyones-homework");
}

/** A student sees homework as if they were its only entrant. */
export function visibleStandings(viewed: Viewed): readonly Standing[] {
  const { snapshot, caller } = viewed;
  if (!seesOnlyOwn(viewed)) return standingsOf(snapshot);
  const own = standingsOf(snapshot).find(({ entrant }) => entrantAt(snapshot.state, entrant).player === caller);
  return own ? [{ ...own, rank: 1 }] : [];
}

export function standingView(viewed: Viewed, { entrant: number, ...standing }: Standing): StandingRow {
  const entrant = entrantAt(viewed.snapshot.state, number);
  return { player: playerView(viewed, entrant), ...standing, status: entrant.status };
}

export function roundView(snapshot: Snapshot, index: number): Omit<Round, "matches"> {
  const { state } = snapshot;
  const { bye, sittingOut = [] } = state.rounds[index] as RoundState;
  const playerOf = (entrant: EntrantNumber): PlayerId => entrantAt(state, entrant).player;
  return {
    finished: isRoundFinished(snapshot, index),
    bye: bye === null ? null : playerOf(bye),
    sittingOut: sittingOut.map(playerOf),
  };
}

export function tournamentView(viewed: Viewed, now: Now): Tournament {
  const { snapshot, caller } = viewed;
  const format = formatOf(snapshot.state.setup);
  const onlyOwn = seesOnlyOwn(viewed);
  const matches = (round: number): TournamentMatch[] =>
    format.matches(snapshot, round).filter(({ players }) => !onlyOwn || players[0] === caller);
  return {
    ...briefView(snapshot, now),
    rounds: snapshot.state.rounds.map((_, index) => ({ ...roundView(snapshot, index), matches: matches(index) })),
    standings: visibleStandings(viewed).map((standing) => standingView(viewed, standing)),
  };
}
