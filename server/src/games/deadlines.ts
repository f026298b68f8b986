import { ROLES, type Role, roleAt } from "@bvs/shared/game/rules";
import { hasEnded } from "@bvs/shared/protocol/game";
import { botWithId } from "./bot-seats.ts";
import type { GameEvent } from "./events.ts";
import { bothHaveMoved, botToMove, type GameState, ownMoves, runningClock } from "./state.ts";

/** Between two bots, so that the eye can follow. */
export const WATCHING_PACE_MS = 900;
export const UNLIST_AFTER_MS = 15 * 60_000;
export const INVITATION_MS = 24 * 60 * 60_000;

/** Something that happens to a game if nobody acts first. */
export interface Deadline {
  readonly at: number;
  readonly event: GameEvent;
}

export function nextDeadline(state: GameState): Deadline | null {
  if (hasEnded(state) || state.paused) return null;
  const { since } = state;
  const graceMs = state.setup.tournament?.graceMs;
  if (graceMs && !bothHaveMoved(state)) return { at: since + graceMs, event: noShow(state) };
  const role = runningClock(state);
  if (role && !(state.listed && state.remainingMs[role] > UNLIST_AFTER_MS)) {
    return { at: since + state.remainingMs[role], event: { type: "timed-out", role } };
  }
  if (state.listed) return { at: since + UNLIST_AFTER_MS, event: { type: "unlisted" } };
  if (state.status === "waiting") return { at: since + INVITATION_MS, event: { type: "aborted" } };
  return null;
}

function noShow(state: GameState): GameEvent {
  const role = roleAt(state.position.moves.length);
  return ownMoves(state) > 0 || state.awaited ? { type: "timed-out", role } : { type: "aborted" };
}

/** Those whom a match's first game waited for in vain, if that is how it ended. */
export function neverMoved(state: GameState): readonly Role[] | undefined {
  const { setup, status, result, paused } = state;
  if (!setup.tournament?.graceMs || setup.match?.leg !== 1 || bothHaveMoved(state) || paused) return undefined;
  if (result?.reason === "timeout") return [roleAt(state.position.moves.length)];
  return status === "aborted" && ownMoves(state) === 0 && !state.awaited ? ROLES : undefined;
}

/** When the server next owes this game something: a bot's move, or a deadline. */
export function dueAt(state: GameState): number | null {
  if (!botToMove(state)) return nextDeadline(state)?.at ?? null;
  const botsOnly = ROLES.every((role) => botWithId(state.seats[role]));
  return state.since + (botsOnly ? WATCHING_PACE_MS : 0);
}
