import { score } from "@bvs/shared/game/position";
import type { ByRole } from "@bvs/shared/game/rules";
import { type Clock, type Game, type Grace, hasEnded } from "@bvs/shared/protocol/game";
import type { Player } from "@bvs/shared/protocol/player";
import { parOf, startOf } from "./deal.ts";
import { matchResult, seriesAfter } from "./next-game.ts";
import { attemptIn, bothHaveMoved, type GameState, remainingAt, runningClock } from "./state.ts";

export function clockView(state: GameState, now: number): Clock | undefined {
  const { clock } = state.setup;
  return clock ? { ...clock, remainingMs: remainingAt(state, now), running: runningClock(state) } : undefined;
}

function graceView(state: GameState, now: number): Grace | null {
  const totalMs = state.setup.tournament?.graceMs;
  if (!totalMs || hasEnded(state) || bothHaveMoved(state)) return null;
  return { totalMs, remainingMs: Math.max(0, totalMs - (state.paused ? 0 : Math.max(0, now - state.since))) };
}

/** What anyone with the game's link may know. */
export function gameView(
  state: GameState,
  players: ByRole<Player | null>,
  absentMs: ByRole<number | null>,
  now: number,
): Game {
  const { rules, match, tournament, deal, series } = state.setup;
  return {
    id: state.id,
    rules,
    moves: state.position.moves,
    score: score(state.position),
    par: parOf(state.setup),
    start: startOf(state.setup),
    status: state.status,
    players,
    result: state.result,
    clock: clockView(state, now) ?? null,
    grace: graceView(state, now),
    createdAt: state.createdAt,
    listed: state.listed,
    match: match && { ...match, result: matchResult(state) },
    tournament: tournament ? { id: tournament.id, ...(tournament.homework && { homework: true }) } : null,
    paused: state.paused && !hasEnded(state),
    held: state.held && !hasEnded(state),
    challenge: attemptIn(state),
    deal: deal ? { level: deal.level } : null,
    series: series ? seriesAfter(state) : null,
    rematchOffer: state.rematchOffer,
    next: state.next,
    absentMs,
  };
}
