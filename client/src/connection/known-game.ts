import { replay } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import { type Position, score } from "@bvs/shared/game/position";
import type { Role } from "@bvs/shared/game/rules";
import { bothHaveMoved, type Game, type GameStatus } from "@bvs/shared/protocol/game";
import type { Moved } from "@bvs/shared/protocol/socket";

/** A game as far as the server has confirmed it. */
export interface KnownGame {
  readonly game: Game;
  readonly position: Position;
  /** When, by this device's time, the game's durations were heard. */
  readonly heardAt: { readonly clock: number; readonly absence: number; readonly grace: number };
}

const STAGES: Readonly<Record<GameStatus, number>> = { waiting: 0, playing: 1, finished: 2, aborted: 2 };

/** Grows with everything that happens to a game and cannot be undone, so it puts two snapshots in order. */
function progress({ status, moves, next, match }: Game): number {
  return STAGES[status] + moves.length + (next ? 1 : 0) + (match?.result ? 1 : 0);
}

export function withSnapshot(known: KnownGame | null, game: Game, now: number): KnownGame {
  if (known && progress(game) < progress(known.game)) return known;
  return { game, position: replay(game.rules, game.moves), heardAt: { clock: now, absence: now, grace: now } };
}

/** `moved` must be the game's next ply. */
export function withMove({ game, position, heardAt }: KnownGame, moved: Moved, now: number): KnownGame {
  const next = playLegal(position, moved.servers);
  const grace =
    game.grace && !bothHaveMoved({ ...game, moves: next.moves })
      ? { ...game.grace, remainingMs: game.grace.totalMs }
      : null;
  return {
    game: { ...game, moves: next.moves, score: score(next), clock: moved.clock ?? game.clock, grace },
    position: next,
    heardAt: { ...heardAt, grace: now, ...(moved.clock && { clock: now }) },
  };
}

/** What is left on a role's clock; null in a game without clocks. */
export function remainingMs({ game: { clock }, heardAt }: KnownGame, role: Role, now: number): number | null {
  if (!clock) return null;
  return Math.max(0, clock.remainingMs[role] - (clock.running === role ? now - heardAt.clock : 0));
}

/** For how long a role's player has been away; null while they are here. */
export function absentMs({ game, heardAt }: KnownGame, role: Role, now: number): number | null {
  const absent = game.absentMs[role];
  return absent === null ? null : absent + now - heardAt.absence;
}
