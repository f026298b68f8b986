import type { Bot } from "../bots/bot.ts";
import { playOut } from "../bots/bots.ts";
import { perfect } from "../bots/perfect.ts";
import { reaches } from "../game/outcome.ts";
import { type Position, score } from "../game/position.ts";
import { byRole, type Move, type Role } from "../game/rules.ts";
import { Solver } from "../review/solver.ts";
import { RECIPES } from "./recipes.ts";

/** A puzzle after one of its player's moves. */
export interface PuzzleInPlay {
  readonly position: Position;
  readonly role: Role;
  readonly goal: number;
  readonly seed: number;
}

/**
 * The rest of the game, if nothing is left to decide; else null. That is so once the goal is lost, and once every
 * recipe reaches it against `perfect`, which would steer for a position in which one does not.
 */
export function restIfDecided({ position, role, goal, seed }: PuzzleInPlay): Move[] | null {
  const solver = new Solver();
  const best: Bot = (next) => solver.move(next);
  const restOf = (end: Position): Move[] => end.moves.slice(position.moves.length);
  if (!reaches(role, solver.value(position) ?? goal, goal))
    return restOf(playOut(position, { builder: best, scheduler: best }, seed));

  let end = position;
  for (const recipe of RECIPES[role]) {
    const routine: Bot = (next) => recipe(next)[0] as Move;
    end = playOut(
      position,
      byRole((seat) => (seat === role ? routine : perfect)),
      seed,
    );
    if (!reaches(role, score(end), goal)) return null;
  }
  return restOf(end);
}
