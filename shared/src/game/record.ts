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
}

export interface RecordProblem extends Problem {
  /** Where one move is at fault: its ply. */
  readonly ply?: number;
}

export function makeRecord({ rules, moves }: Pick<Position, "rules" | "moves">): GameRecord {
  return { format: RECORD_FORMAT, rules, moves };
}

/** Reads a record from parsed JSON, checks every move, and returns where the game stands. */
export function parseRecord(input: unknown): Result<Position, RecordProblem> {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    return fail("bad-record", 'A record must be an object with "rules" and "moves".');
  }
  const { format = RECORD_FORMAT, rules, moves } = input as Record<string, unknown>;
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
  return ok(position);
}

export function isMove(value: unknown): value is Move {
  return Array.isArray(value) && value.every((server) => typeof server === "number");
}
