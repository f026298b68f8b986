import type { MatchOutcome } from "../game/match.ts";
import type { Outcome } from "../game/outcome.ts";
import { type ByRole, type Move, ROLES, type Role, type Rules } from "../game/rules.ts";
import type { Level } from "../puzzles/puzzle.ts";
import type { Attempt } from "./challenge.ts";
import type { Player, PlayerId } from "./player.ts";

export type GameId = string;
export type GameStatus = "waiting" | "playing" | "finished" | "aborted";

export const MAX_CLOCK_SECONDS = 86_400;
/** How long an opponent must be gone before the player who stayed may end the game. */
export const CLAIM_AFTER_MS = 60_000;

export interface TimeControl {
  readonly initialSeconds: number;
  readonly incrementSeconds: number;
}

/** The clocks at the moment of sending: durations, so that no device's own time matters. */
export interface Clock extends TimeControl {
  readonly remainingMs: ByRole<number>;
  readonly running: Role | null;
}

/** The time for a first move in a tournament's match, at the moment of sending. Each side has `totalMs` for its own. */
export interface Grace {
  readonly totalMs: number;
  readonly remainingMs: number;
}

export interface Match {
  /** Which of the match's games this is. */
  readonly leg: 1 | 2;
  /** In the second game: the first. */
  readonly first: { readonly id: GameId; readonly score: number } | null;
  readonly result: MatchOutcome | null;
}

/** A game as lists show it. */
export interface GameSummary {
  readonly id: GameId;
  readonly rules: Rules;
  /** In a dealt game, the exact value at `start`. */
  readonly par: number;
  /** How many moves were dealt. */
  readonly start: number;
  readonly status: GameStatus;
  readonly players: ByRole<Player | null>;
  readonly result: Outcome | null;
  /** In a list, only once the game has ended. */
  readonly score: number | null;
  readonly clock: TimeControl | null;
  readonly challenge: Pick<Attempt, "id" | "goal" | "passed"> | null;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
}

export interface Game extends GameSummary {
  readonly moves: readonly Move[];
  readonly score: number;
  readonly clock: Clock | null;
  readonly grace: Grace | null;
  readonly listed: boolean;
  readonly match: Match | null;
  readonly challenge: Attempt | null;
  readonly deal: { readonly level: Level } | null;
  /** In a rematch: the running score of those who now hold each role, with this game or match once it is decided. */
  readonly series: ByRole<number> | null;
  readonly tournament: { readonly id: string; readonly homework?: true } | null;
  /** Whether its tournament has stopped the clocks, and with them the moves. */
  readonly paused: boolean;
  /** Whether it is paused by itself: its match was settled, or its player removed. */
  readonly held: boolean;
  /** Who has asked for a rematch. */
  readonly rematchOffer: Role | null;
  /** The rematch, or the second game of the match, once it exists. */
  readonly next: GameId | null;
  /** For how long each seated person has not had this game open; null while they do, and for a bot. */
  readonly absentMs: ByRole<number | null>;
}

export interface Lobby {
  readonly open: readonly GameSummary[];
  readonly live: readonly GameSummary[];
}

export interface GamePage {
  /** Newest first. */
  readonly games: readonly GameSummary[];
  /** Pass as `before` for the next page; null on the last. */
  readonly next: string | null;
}

export function roleOf(players: ByRole<{ readonly id: PlayerId } | null>, id: PlayerId | undefined): Role | null {
  return ROLES.find((role) => id !== undefined && players[role]?.id === id) ?? null;
}

export function hasEnded({ status }: { readonly status: GameStatus }): boolean {
  return status === "finished" || status === "aborted";
}

/** Whether each side has made a move of its own. Clocks run from then on. */
export function bothHaveMoved({ moves, start }: Pick<Game, "moves" | "start">): boolean {
  return moves.length >= start + 2;
}
