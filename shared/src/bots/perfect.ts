import { playLegal } from "../game/play.ts";
import { type Position, turn } from "../game/position.ts";
import { type Move, serverCount } from "../game/rules.ts";
import { sum } from "../lists.ts";
import { legalMoves, papersMoves } from "../puzzles/choices.ts";
import { MAX_PUZZLE_SERVERS } from "../puzzles/classify.ts";
import { RECIPES } from "../puzzles/recipes.ts";
import { type Random, randomStream, shuffled } from "../random.ts";
import { Solver } from "../review/solver.ts";

/** A fresh budget for each move, so that a move depends on nothing but the position and the seed. */
const STEPS_A_MOVE = 20_000_000;
const MOVES_TRIED = 40;
const BEST_MOVES_COMPARED = 8;
const REPLIES_TRIED = 64;

/** Best play where the solver reaches within its budget, and `balanced` or `nemesis` elsewhere. */
export function perfect(position: Position, seed: number): Move {
  const solver = new Solver(STEPS_A_MOVE);
  const plain = solver.move(position);
  // On a larger board the next position may be out of reach, and only the plain move is safe to go on from.
  if (serverCount(position.rules) > MAX_PUZZLE_SERVERS) return plain;

  const random = randomStream(seed, "perfect", position.moves.length);
  const value = solver.value(position);
  if (value === null) return plain;
  const best = [plain];
  for (const move of shuffled(legalMoves(position), random).slice(0, MOVES_TRIED))
    if (
      best.length < BEST_MOVES_COMPARED &&
      String(move) !== String(plain) &&
      solver.value(playLegal(position, move)) === value
    )
      best.push(move);
  // Each is tried against the same draw of replies.
  const risks = best.map((move) =>
    riskOfError(playLegal(position, move), value, solver, randomStream(seed, "replies")),
  );
  return best[risks.indexOf(Math.max(...risks))] as Move;
}

/** How easily the next player goes wrong: by following a recipe or the paper, and failing that by a move at random. */
function riskOfError(position: Position, value: number, solver: Solver, random: Random): number {
  const role = turn(position);
  if (role === null) return 0;
  const wrongShare = (moves: readonly Move[], most: number): number => {
    const tried = shuffled(moves, random).slice(0, most);
    return tried.filter((move) => (solver.value(playLegal(position, move)) ?? value) !== value).length / tried.length;
  };
  const byRule = [...RECIPES[role], papersMoves].map((rule) => wrongShare(rule(position), 2));
  return sum(byRule) + wrongShare(legalMoves(position), REPLIES_TRIED) / 2;
}
