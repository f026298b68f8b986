import type { Refusal } from "@bvs/shared/protocol/errors";
import { isLeftToPlay } from "@bvs/shared/protocol/tournament";
import { type Failure, fail, ok } from "@bvs/shared/result";
import { append, type Judged } from "../append.ts";
import { isPast } from "../deadlines.ts";
import type { Entrant } from "../entrant.ts";
import type { GameMakers } from "../formats/format.ts";
import { formatOf, isHomework } from "../formats/formats.ts";
import { isRoundFinished, statusOf } from "../progress.ts";
import type { Snapshot } from "../snapshot.ts";

const FINISHED = fail("conflict", "The tournament has finished.");
const PAUSED = fail("conflict", "The tournament is paused.");

/** Why the next round cannot start now; null if it can. */
export function whyNoRound(snapshot: Snapshot): Failure<Refusal> | null {
  const { state } = snapshot;
  const played = state.rounds.length;
  if (statusOf(snapshot) === "finished") return FINISHED;
  if (played > 0 && !isRoundFinished(snapshot, played - 1))
    return fail("conflict", `${formatOf(state.setup).roundName(played - 1)} is still being played.`);
  if (state.switches.paused) return PAUSED;
  const why = formatOf(state.setup).whyNoRound(snapshot);
  return why === null ? null : fail("conflict", why);
}

export function judgeRound(snapshot: Snapshot, makers: GameMakers): Judged | Promise<Judged> {
  return whyNoRound(snapshot) ?? formatOf(snapshot.state.setup).startRound(snapshot, makers);
}

/** The stage that was asked for, or else the first that is not over. */
export function stageFor(snapshot: Snapshot, entrant: Entrant, wanted: number | undefined): number {
  return wanted ?? formatOf(snapshot.state.setup).stages(snapshot, entrant).findIndex(isLeftToPlay);
}

/** Asking again for a stage that cannot be begun again changes nothing. */
export function judgeStage(
  snapshot: Snapshot,
  entrant: Entrant,
  stage: number,
  makers: GameMakers,
  now: number,
): Judged {
  const { state } = snapshot;
  const format = formatOf(state.setup);
  if (!format.stageSetup) return fail("conflict", "In this tournament, games start with their round.");
  const stages = format.stages(snapshot, entrant);
  if (!stages[stage]) return fail("conflict", "There is no such game left to play.");
  const status = statusOf(snapshot);
  const isOver = status === "finished" || isPast(state, entrant.student, now);
  if (!stages[stage].playable || (isOver && entrant.stages[stage])) return append();
  if (isOver) return isHomework(state.setup) ? fail("conflict", "This homework is closed.") : FINISHED;
  if (status === "open") return fail("conflict", "The teacher has not started it yet.");
  if (state.switches.paused) return PAUSED;
  // With both roles of a board open, each bot's move could be copied to the other.
  const unfinished = isHomework(state.setup) ? stages.findIndex(({ game, ended }) => game && !ended) : -1;
  if (unfinished >= 0) return fail("conflict", `Finish game ${unfinished + 1} of your homework first.`);

  const game = makers.draft(format.stageSetup(state, entrant, stage));
  return ok({ events: [{ type: "stage-started", entrant: entrant.number, stage, game: game.id }], games: [game] });
}
