import { swissRounds } from "@bvs/shared/tournament/rounds";
import type { Judged } from "../append.ts";
import { activeEntrants } from "../entrant.ts";
import { pairableEntrants } from "../left-out.ts";
import type { TournamentFormat } from "./format.ts";
import { PAIRED_ROUNDS, roundOf } from "./paired-rounds.ts";

/** A few rounds, in which near scores meet. */
export const SWISS: TournamentFormat = {
  ...PAIRED_ROUNDS,

  plannedRounds: (state) => state.plannedRounds ?? state.askedRounds ?? swissRounds(activeEntrants(state).length),

  async startRound(snapshot, makers): Promise<Judged> {
    const { state } = snapshot;
    const points = state.entrants.map(() => 0);
    for (const standing of SWISS.standings(snapshot)) points[standing.entrant] = standing.points;
    const request = { entrants: pairableEntrants(snapshot), points, earlier: state.rounds, seed: state.seed };
    return roundOf(state, await makers.pair(request), SWISS.plannedRounds(state), makers);
  },
};
