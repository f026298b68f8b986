import { playLegal } from "../game/play.ts";
import { type Position, turn } from "../game/position.ts";
import { type Move, serverCount } from "../game/rules.ts";
import type { Solver } from "../review/solver.ts";
import { legalMoves, papersMoves } from "./choices.ts";
import type { Level } from "./puzzle.ts";
import { RECIPES } from "./recipes.ts";

export const MAX_PUZZLE_SERVERS = 10;
const FEWEST_TASKS_LEFT = 3;

export interface Classified {
  readonly goal: number;
  readonly level: Level;
  /** The moves that keep the goal, and how many legal ones there are. */
  readonly keeping: readonly Move[];
  readonly legal: number;
}

/** Null if the position is no puzzle, or if the paper's move keeps its goal under only some tie-breaks. */
export function classify(position: Position, solver: Solver): Classified | null {
  const role = turn(position);
  const tasksLeft = position.rules.size - position.matching.size + Number(role === "scheduler");
  if (role === null || tasksLeft < FEWEST_TASKS_LEFT || serverCount(position.rules) > MAX_PUZZLE_SERVERS) return null;
  const goal = solver.value(position);
  const keeps = (move: Move): boolean => solver.value(playLegal(position, move)) === goal;
  if (goal === null || RECIPES[role].some((recipe) => recipe(position).some(keeps))) return null;

  const papers = papersMoves(position).map(keeps);
  if (papers.includes(true) && papers.includes(false)) return null;
  const legal = legalMoves(position);
  const keeping = legal.filter(keeps);
  const level = papers[0] ? 1 : 10 * keeping.length > legal.length ? 2 : 3;
  return { goal, level, keeping, legal: legal.length };
}
