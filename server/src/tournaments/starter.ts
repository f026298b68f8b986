import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { byRole } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { fail, ok } from "@bvs/shared/result";
import { stagesOf } from "@bvs/shared/tournament/gauntlet";
import type { PairingRequest } from "@bvs/shared/tournament/pairing";
import type { Pairing } from "@bvs/shared/tournament/rounds";
import type { Arbiter } from "../games/arbiter.ts";
import { botId } from "../games/bot-seats.ts";
import { FIRST_LEG } from "../games/sequel.ts";
import { type Motion, motion } from "./halls.ts";
import { activeEntrants, type Progress } from "./progress.ts";
import { entrantAt, entrantOf } from "./state.ts";

export type Pairer = (request: PairingRequest) => Promise<Pairing>;

const FINISHED = fail("conflict", "The tournament has finished.");
const PAUSED = fail("conflict", "The tournament is paused.");

/** Why the next round cannot start now; null if it can. */
export function whyNoRound({ state, status, rounds }: Progress): Verdict<never> | null {
  if (status === "finished") return FINISHED;
  if (rounds.at(-1)?.finished === false) return fail("conflict", `Round ${rounds.length} is still being played.`);
  if (state.switches.paused) return PAUSED;
  return state.setup.format !== "gauntlet" && activeEntrants(state).length < 2
    ? fail("conflict", "A round needs at least two entrants.")
    : null;
}

/** Makes a tournament's games. They are stored with the event that starts them, so a crash leaves all or none. */
export class Starter {
  constructor(
    private readonly arbiter: Arbiter,
    private readonly pair: Pairer,
  ) {}

  async round(progress: Progress): Promise<Verdict<Motion>> {
    const refusal = whyNoRound(progress);
    if (refusal) return refusal;
    const { state, plannedRounds, standings } = progress;
    const { format, rules, clock, graceSeconds } = state.setup;
    if (format === "gauntlet")
      return motion({ type: "round-started", pairing: { pairs: [], bye: null }, plannedRounds });

    const points = state.entrants.map(() => 0);
    for (const standing of standings) points[standing.entrant] = standing.points;
    const entrants = activeEntrants(state).map(({ number }) => number);
    const pairing = await this.pair({ format, entrants, points, earlier: state.rounds, seed: state.seed });
    const games = pairing.pairs.map(([first, second], slot) =>
      this.arbiter.draft({
        rules,
        clock,
        listed: false,
        match: FIRST_LEG,
        seats: { scheduler: entrantAt(state, first).player, builder: entrantAt(state, second).player },
        tournament: { id: state.id, round: state.rounds.length, slot, graceMs: graceSeconds * 1000 },
      }),
    );
    return ok({ events: [{ type: "round-started", pairing, plannedRounds }], games });
  }

  /** Only the first attempt counts, so asking again for a stage changes nothing. */
  stage({ state, status }: Progress, player: PlayerId, index: number): Verdict<Motion> {
    const { format, boards, clock } = state.setup;
    const entrant = entrantOf(state, player);
    if (entrant?.status !== "active") return fail("forbidden", "You are not playing in this tournament.");
    if (format !== "gauntlet") return fail("conflict", "In this tournament, games start with their round.");
    const stage = stagesOf(boards)[index];
    if (!stage) return fail("conflict", "There is no such game left to play.");
    if (entrant.stages[index]) return motion();
    if (status !== "running")
      return status === "open" ? fail("conflict", "The gauntlet has not started yet.") : FINISHED;
    if (state.switches.paused) return PAUSED;

    const game = this.arbiter.draft({
      rules: stage.rules,
      clock,
      listed: false,
      match: null,
      seats: byRole((role) => (role === stage.role ? player : botId(DEFAULT_BOTS[role]))),
      tournament: { id: state.id, round: 0, slot: entrant.number, graceMs: null },
    });
    return ok({
      events: [{ type: "stage-started", entrant: entrant.number, stage: index, game: game.id }],
      games: [game],
    });
  }
}
