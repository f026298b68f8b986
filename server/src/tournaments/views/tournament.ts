import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import type { Round, StandingRow, Tournament, TournamentBrief, TournamentMatch } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { Standing } from "@bvs/shared/tournament/standings";
import type { Viewed } from "../access.ts";
import { type Entrant, entrantAt, publicName } from "../entrant.ts";
import { formatOf } from "../formats/formats.ts";
import { may } from "../permissions.ts";
import { isRoundFinished, standingsOf, statusOf } from "../progress.ts";
import type { Snapshot } from "../snapshot.ts";
import type { RoundState } from "../state.ts";

export function playerView({ snapshot, relation }: Viewed, entrant: Entrant): Player {
  return {
    id: entrant.player,
    name: may(relation, "see-real-names") ? entrant.name : publicName(snapshot.state.setup, entrant),
    ...(entrant.program && { program: true }),
  };
}

export function briefView(snapshot: Snapshot, now: number): TournamentBrief {
  const { id, code, setup, switches, nextRoundAt } = snapshot.state;
  return {
    id,
    code,
    deals: null,
    ...setup,
    ...switches,
    status: statusOf(snapshot),
    plannedRounds: formatOf(setup).plannedRounds(snapshot.state),
    nextRoundInMs: nextRoundAt && Math.max(0, nextRoundAt - now),
  };
}

export function standingView(viewed: Viewed, { entrant: number, ...standing }: Standing): StandingRow {
  const entrant = entrantAt(viewed.snapshot.state, number);
  return { player: playerView(viewed, entrant), ...standing, status: entrant.status };
}

export function roundView(snapshot: Snapshot, index: number, matches: readonly TournamentMatch[]): Round {
  const { state } = snapshot;
  const { bye, sittingOut = [] } = state.rounds[index] as RoundState;
  const playerOf = (entrant: EntrantNumber): PlayerId => entrantAt(state, entrant).player;
  return {
    finished: isRoundFinished(snapshot, index),
    bye: bye === null ? null : playerOf(bye),
    sittingOut: sittingOut.map(playerOf),
    matches,
  };
}

export function tournamentView(viewed: Viewed, now: number): Tournament {
  const { snapshot } = viewed;
  const format = formatOf(snapshot.state.setup);
  return {
    ...briefView(snapshot, now),
    rounds: snapshot.state.rounds.map((_, index) => roundView(snapshot, index, format.matches(snapshot, index))),
    standings: standingsOf(snapshot).map((standing) => standingView(viewed, standing)),
  };
}
