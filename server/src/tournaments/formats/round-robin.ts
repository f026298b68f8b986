import { MAX_ROUNDS } from "@bvs/shared/protocol/tournament";
import { hasPairsLeft, pairRoundRobin, starters } from "@bvs/shared/tournament/round-robin";
import { roundRobinRounds } from "@bvs/shared/tournament/rounds";
import { append, type Judged } from "../append.ts";
import { activeEntrants } from "../entrant.ts";
import { pairableEntrants } from "../left-out.ts";
import type { TournamentState } from "../state.ts";
import type { TournamentFormat } from "./format.ts";
import { PAIRED_ROUNDS, roundOf } from "./paired-rounds.ts";

function scheduleLength(state: TournamentState): number {
  return roundRobinRounds(starters(activeEntrants(state), state.rounds).length);
}

function mostRounds({ askedRounds }: TournamentState): number {
  return askedRounds ?? MAX_ROUNDS;
}

/** Those who are there at the start all meet once, by a schedule that is fixed then. */
export const ROUND_ROBIN: TournamentFormat = {
  ...PAIRED_ROUNDS,

  plannedRounds: (state) => Math.min(state.plannedRounds ?? scheduleLength(state), mostRounds(state)),

  whyNoRound(snapshot): string | null {
    const { state } = snapshot;
    if (state.rounds.length > 0 || state.askedRounds || scheduleLength(state) <= MAX_ROUNDS)
      return PAIRED_ROUNDS.whyNoRound(snapshot);
    return (
      `A round robin of ${activeEntrants(state).length} needs ${scheduleLength(state)} rounds, and the limit is ` +
      `${MAX_ROUNDS}. Run a Swiss instead, or split the class into groups of at most ${MAX_ROUNDS}.`
    );
  },

  startRound(snapshot, makers): Judged | Promise<Judged> {
    const { state } = snapshot;
    const present = pairableEntrants(snapshot);
    const pairing = pairRoundRobin(present, state.rounds, state.seed);
    const rounds = [...state.rounds, pairing];
    const length = scheduleLength(state);
    if (rounds.length > length && pairing.pairs.length === 0) return append({ type: "ended" });
    // Only a round robin that an earlier version began can have pairs left when its schedule is through.
    const planned = rounds.length < length ? length : rounds.length + Number(hasPairsLeft(present, rounds));
    return roundOf(state, pairing, Math.min(planned, mostRounds(state)), makers);
  },
};
