import { roleName } from "@bvs/shared/game/notation";
import { play } from "@bvs/shared/game/play";
import type { Position } from "@bvs/shared/game/position";
import { type Move, otherRole, ROLES, roleAt } from "@bvs/shared/game/rules";
import { ascending } from "@bvs/shared/lists";
import type { Verdict } from "@bvs/shared/protocol/errors";
import { CLAIM_AFTER_MS, hasEnded } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import { fail, ok } from "@bvs/shared/result";
import { botWithId } from "./bot-seats.ts";
import type { GameEvent, Setup } from "./events.ts";
import { matchResult, rematchSetup } from "./next-game.ts";
import { bothHaveMoved, type GameState, ownMoves, runningClock, seatOf } from "./state.ts";

/** What a request comes to: events to append, a move, a game to make and continue in, or nothing new. */
export type Ruling = Verdict<
  | GameEvent
  | { readonly type: "played"; readonly position: Position }
  | { readonly type: "several"; readonly events: readonly GameEvent[] }
  | { readonly type: "next-game"; readonly setup: Setup }
  | null
>;

export const NOTHING_NEW = ok(null);
const NOT_A_PLAYER = fail("not-a-player", "You are watching this game, not playing in it.");
const NOT_STARTED = fail("not-started", "The game starts when someone takes the other seat.");
const PAUSED = fail("conflict", "The teacher has paused this game.");
const HELD = fail("conflict", "This game is on hold: its match was settled, or its player was removed.");
const GAME_OVER = fail("game-over", "The game is over.");

export function judgeJoin(state: GameState, player: PlayerId): Ruling {
  if (seatOf(state, player)) return judgeArrival(state, player);
  const role = ROLES.find((candidate) => state.seats[candidate] === null);
  if (!role) return fail("seat-taken", "Both seats are taken, but you can watch.");
  if (hasEnded(state)) return fail("seat-taken", "This invitation was withdrawn, or has expired.");
  return ok({ type: "seated", role, player });
}

export function judgeMove(state: GameState, player: PlayerId, ply: number, servers: Move): Ruling {
  const role = seatOf(state, player);
  const { moves } = state.position;
  if (!role) return NOT_A_PLAYER;
  if (ply < moves.length && role === roleAt(ply) && moves[ply]?.join() === ascending(servers).join())
    return NOTHING_NEW;
  if (state.status === "waiting") return NOT_STARTED;
  if (hasEnded(state)) return GAME_OVER;
  if (ply !== moves.length) {
    const cause = ply < moves.length ? "Another move was made first" : "That move is too early";
    return fail("wrong-ply", `${cause}: the game is at ply ${moves.length}, not ${ply}.`);
  }
  if (role !== roleAt(ply)) return fail("not-your-turn", `It is ${roleName(roleAt(ply))}'s turn.`);
  if (state.paused) return state.held ? HELD : PAUSED;
  const next = play(state.position, servers);
  return next.ok ? ok({ type: "played", position: next.value }) : next;
}

export function judgeResignation(state: GameState, player: PlayerId): Ruling {
  const role = seatOf(state, player);
  if (!role) return NOT_A_PLAYER;
  if (hasEnded(state)) return GAME_OVER;
  if (state.held) return HELD;
  return ok(state.status === "waiting" ? { type: "aborted" } : { type: "resigned", role });
}

export function judgeClaim(state: GameState, player: PlayerId, absentMs: (id: PlayerId) => number | null): Ruling {
  const role = seatOf(state, player);
  if (!role) return NOT_A_PLAYER;
  if (hasEnded(state)) return GAME_OVER;
  const opponent = state.seats[otherRole(role)];
  if (!opponent) return NOT_STARTED;
  if (state.paused) return PAUSED;
  if (runningClock(state) || (state.setup.tournament && !bothHaveMoved(state)))
    return fail("conflict", "A clock is running, and it will decide.");
  if ((absentMs(opponent) ?? 0) < CLAIM_AFTER_MS) {
    return fail("conflict", `You can end the game once your opponent has been gone for ${CLAIM_AFTER_MS / 1000} s.`);
  }
  return ok(bothHaveMoved(state) ? { type: "timed-out", role: otherRole(role) } : { type: "aborted" });
}

export function judgeRematch(state: GameState, player: PlayerId, deal: Puzzle | null = null): Ruling {
  const role = seatOf(state, player);
  if (!role) return NOT_A_PLAYER;
  if (state.setup.tournament) return fail("conflict", "A tournament game has no rematch.");
  if (state.setup.challenge) return fail("conflict", "A challenge has no rematch: start it again.");
  if (!hasEnded(state)) return fail("conflict", "Finish this game first.");
  const opponent = state.seats[otherRole(role)];
  if (!opponent) return fail("conflict", "Nobody took the other seat, so there is nobody to play again.");
  if (state.next && state.setup.match && !matchResult(state)) return fail("conflict", "The match is not over yet.");
  if (state.next || state.rematchOffer === role) return NOTHING_NEW;
  if (state.rematchOffer || botWithId(opponent)) return ok({ type: "next-game", setup: rematchSetup(state, deal) });
  return ok({ type: "rematch-offered", role });
}

export function judgeHint(state: GameState, player: PlayerId): Ruling {
  if (!seatOf(state, player)) return NOT_A_PLAYER;
  if (!state.setup.challenge) return fail("conflict", "Only a challenge has hints.");
  if (hasEnded(state)) return GAME_OVER;
  return state.hinted ? NOTHING_NEW : ok({ type: "hinted" });
}

/** Watching changes nothing, except to show that whoever moves second in a tournament's game has turned up. */
export function judgeArrival(state: GameState, player: PlayerId | null): Ruling {
  const awaits = state.setup.tournament?.graceMs && ownMoves(state) === 0 && !hasEnded(state) && !state.awaited;
  const second = roleAt(state.position.moves.length + 1);
  return awaits && seatOf(state, player) === second ? ok({ type: "awaited" }) : NOTHING_NEW;
}

/** Ends a puzzle with the rest of its moves, unless it has moved on from `ply`. */
export function judgeEarlyEnd(state: GameState, ply: number, rest: readonly Move[]): Ruling {
  if (hasEnded(state) || state.position.moves.length !== ply) return NOTHING_NEW;
  const moves = rest.map((servers): GameEvent => ({ type: "moved", servers }));
  return ok({ type: "several", events: [{ type: "decided" }, ...moves] });
}
