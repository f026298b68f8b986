import type { Move, Rules } from "../game/rules.ts";
import type { GameId } from "./game.ts";

/** A position from a tournament's game, with no names. */
export interface DebriefPosition {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  /** How many of the moves were dealt. */
  readonly start: number;
  /** What the side to move can make sure of. */
  readonly value: number;
}

/** A position in which students went wrong. `game` and `ply` name one of the times. */
export interface CommonSlip extends DebriefPosition {
  readonly game: GameId;
  readonly ply: number;
  /** How many students went wrong in it, and how many met it. */
  readonly wrong: number;
  readonly met: number;
  /** Whether the solver can judge answers to it. */
  readonly canAsk: boolean;
}

export interface GoodGame {
  readonly game: GameId;
  /** Those who played it without a mistake. */
  readonly names: readonly string[];
}

/** What the reviews have found in the round that has ended, or at the end in all of them. */
export interface Debrief {
  readonly games: number;
  readonly reviewed: number;
  /** The commonest first. */
  readonly slips: readonly CommonSlip[];
  readonly goodGame: GoodGame | null;
}

export interface Answer {
  readonly servers: Move;
  readonly count: number;
  /** Whether it also stands for moves that differ from it only in how the servers are numbered. */
  readonly alike: boolean;
  /** Once revealed: the score that it leads to under best play, or null if the solver does not reach. */
  readonly value?: number | null;
}

/** What the host has put on the projector: a question, or a game to step through. */
export interface Topic extends DebriefPosition {
  readonly number: number;
  readonly kind: "question" | "game";
  readonly revealed: boolean;
  /** The commonest first. */
  readonly answers: readonly Answer[];
  /** The moves that are being played out from the position: `shown` of them so far. */
  readonly line: { readonly answer: number | null; readonly moves: readonly Move[]; readonly shown: number } | null;
}

/** A topic that is a question, as a student sees it. */
export interface Question extends DebriefPosition {
  readonly number: number;
  readonly mine: Move | null;
  /** Null until it is revealed. `value` is what my answer leads to, and `best` keeps the position's. */
  readonly verdict: { readonly value: number | null; readonly best: Move | null } | null;
}

/** A mistake in one of a student's games: their own, or if they made none an opponent's. */
export interface TurningPoint extends DebriefPosition {
  readonly game: GameId;
  readonly own: boolean;
  readonly played: Move;
  /** The score that it led to. */
  readonly after: number;
}

/** Word that a tournament's question has changed. With `asks` it is a new one. */
export interface QuestionNews {
  readonly id: string;
  readonly asks: boolean;
}
