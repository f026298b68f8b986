import { fail, ok, type Problem, type Result } from "../result.ts";
import { roleName, taskName } from "./notation.ts";
import { play } from "./play.ts";
import { opening, type Position } from "./position.ts";
import { type Move, parseRules, type Rules, roleAt, taskAt } from "./rules.ts";

export const RECORD_FORMAT = "bvs-game/1";

export interface GameRecord {
  readonly format: typeof RECORD_FORMAT;
  readonly rules: Rules;
  readonly moves: readonly Move[];
  /** How many of the moves were dealt, if any were. */
  readonly start?: number;
}

/** Where a recorded game stands. */
export interface Recorded extends Position {
  readonly start: number;
}

export interface RecordProblem extends Problem {
  /** Where one move is at fault: its ply. */
  readonly ply?: number;
}

export function makeRecord({ rules, moves, start }: Omit<GameRecord, "format">): GameRecord {
  return { format: RECORD_FORMAT, rules, moves, ...(start ? { start } : {}) };
}

/** Reads a record from parsed JSON, checks every move, and returns where the game stands. */
export function parseRecord(input: unknown): Result<Recorded, RecordProblem> {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    return fail("bad-record", 'A record must be an object with "rules" and "moves".');
  }
  const { format = RECORD_FORMAT, rules, moves, start } = input as Record<string, unknown>;
  if (format !== RECORD_FORMAT) {
    return fail("bad-record", `The record's format is not "${RECORD_FORMAT}", the one that this version reads.`);
  }
  const board = parseRules(rules);
  if (!board.ok) return board;
  if (!Array.isArray(moves)) return fail("bad-record", 'A record needs a list of "moves".');

  let position = opening(board.value);
  for (const [ply, move] of moves.entries()) {
    const next = isMove(move)
      ? play(position, move)
      : fail("bad-record", "A move must be a list of server numbers, such as [1, 2].");
    if (!next.ok) {
      const where = `Ply ${ply} (${roleName(roleAt(ply))}, task ${taskName(taskAt(ply))})`;
      return { ok: false, error: { code: next.error.code, message: `${where}: ${next.error.message}`, ply } };
    }
    position = next.value;
  }
  // The first release ignored this field, so a record that uses it for something else still opens.
  const isStart = Number.isInteger(start) && (start as number) >= 0 && (start as number) <= moves.length;
  return ok({ ...position, start: isStart ? (start as number) : 0 });
}

export function isMove(value: unknown): value is Move {
  return Array.isArray(value) && value.every((server) => typeof server === "number");
}
