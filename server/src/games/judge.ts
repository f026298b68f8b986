import { roleName } from "@bvs/shared/game/notation";
import { play } from "@bvs/shared/game/play";
import { type Move, otherRole, ROLES, roleAt } from "@bvs/shared/game/rules";
import { ascending } from "@bvs/shared/lists";
import type { Verdict } from "@bvs/shared/protocol/errors";
import { CLAIM_AFTER_MS, hasEnded } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { fail, ok } from "@bvs/shared/result";
import { botWithId } from "./bot-seats.ts";
import type { GameEvent, Setup } from "./log.ts";
import { matchResult, rematchSetup } from "./sequel.ts";
import { bothHaveMoved, type GameState, runningClock, seatOf } from "./state.ts";

/** What a request comes to: an event to append, a game to make and continue in, or nothing new. */
export type Ruling = Verdict<GameEvent | { readonly type: "sequel"; readonly setup: Setup } | null>;

export const NOTHING_NEW = ok(null);
const NOT_A_PLAYER = fail("not-a-player", "You are watching this game, not playing in it.");
const NOT_STARTED = fail("not-started", "The game starts when someone takes the other seat.");
const GAME_OVER = fail("game-over", "The game is over.");

export function judgeJoin(state: GameState, player: PlayerId): Ruling {
  if (seatOf(state, player)) return NOTHING_NEW;
  const role = ROLES.find((candidate) => state.seats[candidate] === null);
  if (!role) return fail("seat-taken", "Both seats are taken, but you can watch.");
  if (hasEnded(state)) return fail("seat-taken", "This invitation was withdrawn, or has expired.");
  return ok({ type: "seated", role, player });
}

export function judgeMove(state: GameState, player: PlayerId, ply: number, servers: Move): Ruling {
  const role = seatOf(state, player);
  const { moves } = state.position;
  if (!role) return NOT_A_PLAYER;
  if (role === roleAt(ply) && moves[ply]?.join() === ascending(servers).join()) return NOTHING_NEW;
  if (state.status === "waiting") return NOT_STARTED;
  if (hasEnded(state)) return GAME_OVER;
  if (ply !== moves.length) {
    const cause = ply < moves.length ? "Another move was made first" : "That move is too early";
    return fail("wrong-ply", `${cause}: the game is at ply ${moves.length}, not ${ply}.`);
  }
  if (role !== roleAt(ply)) return fail("not-your-turn", `It is ${roleName(roleAt(ply))}'s turn.`);
  const next = play(state.position, servers);
  return next.ok ? ok({ type: "moved", servers: ascending(servers) }) : next;
}

export function judgeResignation(state: GameState, player: PlayerId): Ruling {
  const role = seatOf(state, player);
  if (!role) return NOT_A_PLAYER;
  if (hasEnded(state)) return GAME_OVER;
  return ok(state.status === "waiting" ? { type: "aborted" } : { type: "resigned", role });
}

export function judgeClaim(state: GameState, player: PlayerId, absentMs: (id: PlayerId) => number | null): Ruling {
  const role = seatOf(state, player);
  if (!role) return NOT_A_PLAYER;
  if (hasEnded(state)) return GAME_OVER;
  const opponent = state.seats[otherRole(role)];
  if (!opponent) return NOT_STARTED;
  if (runningClock(state)) return fail("conflict", "A clock is running, and it will decide.");
  if ((absentMs(opponent) ?? 0) < CLAIM_AFTER_MS) {
    return fail("conflict", `You can end the game once your opponent has been gone for ${CLAIM_AFTER_MS / 1000} s.`);
  }
  return ok(bothHaveMoved(state) ? { type: "timed-out", role: otherRole(role) } : { type: "aborted" });
}

export function judgeRematch(state: GameState, player: PlayerId): Ruling {
  const role = seatOf(state, player);
  if (!role) return NOT_A_PLAYER;
  if (state.setup.challenge) return fail("conflict", "A challenge has no rematch: start it again.");
  if (!hasEnded(state)) return fail("conflict", "Finish this game first.");
  const opponent = state.seats[otherRole(role)];
  if (!opponent) return fail("conflict", "Nobody took the other seat, so there is nobody to play again.");
  if (state.next && state.setup.match && !matchResult(state)) return fail("conflict", "The match is not over yet.");
  if (state.next || state.rematchOffer === role) return NOTHING_NEW;
  if (state.rematchOffer || botWithId(opponent)) return ok({ type: "sequel", setup: rematchSetup(state) });
  return ok({ type: "rematch-offered", role });
}

export function judgeHint(state: GameState, player: PlayerId): Ruling {
  if (!seatOf(state, player)) return NOT_A_PLAYER;
  if (!state.setup.challenge) return fail("conflict", "Only a challenge has hints.");
  if (hasEnded(state)) return GAME_OVER;
  return state.hinted ? NOTHING_NEW : ok({ type: "hinted" });
}
