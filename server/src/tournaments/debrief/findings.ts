import { createHash } from "node:crypto";
import { history } from "@bvs/shared/game/history";
import type { Position } from "@bvs/shared/game/position";
import { type Move, otherRole, type Rules, roleAt } from "@bvs/shared/game/rules";
import { unnumbered } from "@bvs/shared/puzzles/numbering";
import { assured } from "@bvs/shared/review/bounds";
import { type Evaluation, review } from "@bvs/shared/review/review";
import { Solver } from "@bvs/shared/review/solver";

export interface PlayedGame {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  /** How many of the moves were given. */
  readonly start: number;
}

// These shapes are stored as JSON and must open in every later version: add to them, and change nothing.

/** A move that provably changed the value. */
export interface Slip {
  readonly ply: number;
  /** What the mover could make sure of before it, and the other side after it. */
  readonly before: number;
  readonly after: number;
  /** Whether it is the one that let par go. */
  readonly lostPar: boolean;
  /** Whether the solver reaches its position. */
  readonly solved: boolean;
}

/** What a debrief keeps of a game's review. */
export interface Findings extends Omit<PlayedGame, "rules"> {
  /** For each ply from `start`, a key of the position that does not depend on how its servers are numbered. */
  readonly keys: readonly string[];
  readonly slips: readonly Slip[];
  /** The value at the start, if every position was solved; else a mistake may have gone unseen. */
  readonly value: number | null;
}

export const NO_FINDINGS: Findings = { moves: [], start: 0, keys: [], slips: [], value: null };

export function findingsOf({ rules, moves, start }: PlayedGame): Findings {
  const solver = new Solver();
  const { positions: values, loss, par } = review(rules, moves, { start, solver });
  const positions = history(rules, moves);
  const slips = values
    .filter(({ mistake }) => mistake)
    .map(({ ply, ...bounds }) => ({
      ply,
      before: assured(bounds, roleAt(ply)),
      after: assured(values[ply + 1] as Evaluation, otherRole(roleAt(ply))),
      lostPar: loss?.first === ply,
      solved: solver.value(positions[ply] as Position) !== null,
    }));
  const value = values.slice(start).every(({ exact }) => exact) ? par : null;
  return { moves, start, keys: positions.slice(start, -1).map(keyOf), slips, value };
}

function keyOf(position: Position): string {
  return createHash("sha256").update(unnumbered(position)).digest("base64url").slice(0, 10);
}
