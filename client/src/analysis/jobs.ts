import type { BotName } from "@bvs/shared/bots/names";
import type { Alpha, ByRole, Move, Role, Rules } from "@bvs/shared/game/rules";
import type { GameReview } from "@bvs/shared/review/review";

interface GameSoFar {
  readonly rules: Rules;
  readonly moves: readonly Move[];
}

interface Boards {
  readonly alpha: Alpha;
  readonly sizes: readonly number[];
}

/** How two bots did against each other over many seeds. */
export interface PairingRow extends ByRole<BotName> {
  readonly least: number;
  readonly mean: number;
  readonly most: number;
}

export interface SizeScore {
  readonly size: number;
  readonly score: number;
}

/** What the worker can be asked, and what it then sends, piece by piece. */
export interface Jobs {
  /** A null for each position that is done, and then the review. */
  review: { input: GameSoFar & { readonly start: number }; piece: GameReview | null };
  bestMove: { input: GameSoFar; piece: Move };
  /** After a puzzle's move: the value, where it is known, and the reply unless nothing is left to decide. */
  puzzleReply: {
    input: GameSoFar & { readonly role: Role; readonly goal: number };
    piece: { readonly value: number | null; readonly reply: Move | null };
  };
  duel: { input: ByRole<BotName> & { readonly rules: Rules; readonly seed: number }; piece: readonly Move[] };
  pairings: {
    input: { readonly rules: Rules; readonly seeds: number; readonly bots: ByRole<readonly BotName[]> };
    piece: PairingRow;
  };
  /** A game of each size between `proof` and `balanced`. */
  bestPlay: { input: Boards; piece: SizeScore };
  chanceCeilings: { input: Boards; piece: SizeScore };
}

export type JobName = keyof Jobs;
