// What `import … from "builder-vs-scheduler"` gives. All of it must keep working for good, so add with care.
import { BOTS } from "./bots/bots.ts";
import { type BotName, botsFor } from "./bots/names.ts";
import { replay } from "./game/history.ts";
import * as outcomes from "./game/outcome.ts";
import * as playing from "./game/play.ts";
import * as positions from "./game/position.ts";
import * as records from "./game/record.ts";
import { MAX_BOARD, type Move, parseRules, type Role, type Rules, type Server } from "./game/rules.ts";
import { fail, ok, type Problem, type Result } from "./result.ts";
import { Solver } from "./review/solver.ts";
import * as theory from "./theory/par.ts";

export type { Outcome } from "./game/outcome.ts";
export type { GameRecord } from "./game/record.ts";
export type { Alpha } from "./game/rules.ts";
export type { BotName, Move, Result, Role, Rules };

declare const madeHere: unique symbol;

/** A game after some legal moves, from `opening`, `play` or `parseRecord`. It never changes. */
export interface Position {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  readonly [madeHere]: true;
}

/** `start` is there in a dealt game. */
type Inside = positions.Position & { readonly start?: number };

function inside(position: Position): Inside {
  if (typeof position === "object" && position !== null && "matching" in position) return position as unknown as Inside;
  throw new TypeError("That is not a position. Get one from opening(), or from the value of play() or parseRecord().");
}

function checked(rules: Rules, limit: number): Rules {
  const parsed = parseRules(rules, limit);
  if (!parsed.ok) throw new RangeError(parsed.error.message);
  return parsed.value;
}

/** The position before the first move. */
export function opening(rules: Rules): Position {
  return positions.opening(checked(rules, MAX_BOARD)) as unknown as Position;
}

/** The position after the next move, or why that move is illegal. */
export function play(position: Position, move: Move): Result<Position> {
  if (!records.isMove(move)) return fail("bad-request", "A move must be a list of server numbers, such as [1, 2].");
  const { start } = inside(position);
  const next = playing.play(inside(position), move);
  return (next.ok && start ? ok({ ...next.value, start }) : next) as Result<Position>;
}

/** Whose move it is; null once the game is over. */
export function turn(position: Position): Role | null {
  return positions.turn(inside(position));
}

/** How many tasks are served. */
export function score(position: Position): number {
  return positions.score(inside(position));
}

/** The servers that each task holds now. */
export function holdings(position: Position): Server[][] {
  return positions.holdings(inside(position));
}

/** An offer raises the maximum matching exactly when it has one of these. */
export function openServers(position: Position): Server[] {
  return positions.openServers(inside(position));
}

/** Who won; null while the game goes on. A dealt game is judged against the value of its deal. */
export function outcome(position: Position): outcomes.Outcome | null {
  const { rules, moves, start } = inside(position);
  if (!start || turn(position) !== null) return outcomes.outcome(inside(position));
  const dealtPar = new Solver().value(replay(rules, moves.slice(0, start)));
  if (dealtPar === null) throw new RangeError("The deal is too large to solve, so its par is not known.");
  return outcomes.outcome(inside(position), dealtPar);
}

/** The score under best play on both sides. */
export function par(rules: Rules): number {
  return theory.par(checked(rules, theory.MAX_PAR_SIZE));
}

/** How many tasks each phase of Builder's best attack starves. */
export function plan(rules: Rules): number[] {
  return theory.plan(checked(rules, theory.MAX_PAR_SIZE));
}

/** A bot's move, which depends only on the position and the seed. */
export function botMove(bot: BotName, position: Position, seed = 0): Move {
  const role = turn(position);
  if (role === null) throw new RangeError("The game is over.");
  if (!botsFor(role).includes(bot))
    throw new RangeError(`It is the ${role}'s turn, and the bots for that are ${botsFor(role).join(", ")}.`);
  return BOTS[bot](inside(position), seed);
}

/** Checks a record, given as parsed JSON, and returns where its game stands. */
export function parseRecord(record: unknown): Result<Position, Problem & { readonly ply?: number }> {
  return records.parseRecord(record) as Result<Position>;
}

export function makeRecord(position: Position): records.GameRecord {
  return records.makeRecord(inside(position));
}
