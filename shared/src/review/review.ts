import { balanced } from "../bots/balanced.ts";
import { playOut } from "../bots/bots.ts";
import { proof } from "../bots/proof.ts";
import { history } from "../game/history.ts";
import { reaches } from "../game/outcome.ts";
import { type Position, score } from "../game/position.ts";
import { type Move, type Rules, roleAt } from "../game/rules.ts";
import { assured, type Bounds, convicts, isExact, tightened } from "./bounds.ts";
import { Ceilings } from "./ceiling.ts";
import { floors } from "./floor.ts";
import { findLoss, type Loss } from "./loss.ts";
import { Solver } from "./solver.ts";

const CEILING_STEPS = 250_000_000;

export interface Evaluation extends Bounds {
  /** How many moves have been made. */
  readonly ply: number;
  /** The final score under best play. Where that is not exact, the ceiling stands as its estimate. */
  readonly value: number;
  readonly exact: boolean;
  /** Whether the move that was chosen here provably changed the value. */
  readonly mistake: boolean;
  /** For a mistake, where the budget found one: a move that keeps what the mover could make sure of. */
  readonly better?: Move;
}

export interface GameReview {
  /** Indexed by ply. */
  readonly positions: readonly Evaluation[];
  /** What the game is judged against: the value at its start. Null if that is not proven. */
  readonly par: number | null;
  readonly loss: Loss | null;
  /** Where one move lost the game: moves that follow it to the end and show the loss, if the budget found them. */
  readonly punishment: readonly Move[] | null;
}

export interface ReviewOptions {
  /** How many of the moves were given, not chosen. */
  readonly start?: number;
  readonly solver?: Solver;
  /** Called once for each position. */
  readonly onProgress?: () => void;
}

export function review(rules: Rules, moves: readonly Move[], options: ReviewOptions = {}): GameReview {
  const { start = 0, solver = new Solver(), onProgress } = options;
  const positions = history(rules, moves);
  const ceilings = new Ceilings(rules, CEILING_STEPS);
  const floorAt = floors(positions);
  // From the end backwards: the quick positions come first, and help with the rest.
  const backwards = positions.toReversed();
  let bounds = tightened(
    backwards
      .map((position) => {
        const least = floorAt[position.moves.length] as number;
        return { least, most: position.moves.length === 0 ? least : ceilings.most(position, least) };
      })
      .reverse(),
  );

  const isMistake = (ply: number): boolean =>
    ply >= start && ply < moves.length && convicts(bounds[ply] as Bounds, bounds[ply + 1] as Bounds);
  function betterMove(position: Position): Move | null {
    const ply = position.moves.length;
    const { least, most } = bounds[ply] as Bounds;
    if (roleAt(ply) === "builder") return ceilings.offer(position, most) ?? solver.bestMove(position);
    return floorAt[ply] === least ? balanced(position) : solver.bestMove(position);
  }

  // A better move is looked for at once, while there is budget left for it, and again if its bound then improves.
  const betterAt = new Map<number, { keeps: number; move: Move | null }>();
  for (const position of backwards) {
    const ply = position.moves.length;
    const value = isExact(bounds[ply] as Bounds) ? null : solver.value(position);
    if (value !== null) bounds = tightened(bounds.with(ply, { least: value, most: value }));
    for (const [later, from] of positions.entries()) {
      if (later < ply || !isMistake(later)) continue;
      const keeps = assured(bounds[later] as Bounds, roleAt(later));
      if (betterAt.get(later)?.keeps !== keeps) betterAt.set(later, { keeps, move: betterMove(from) });
    }
    onProgress?.();
  }

  const evaluations = bounds.map((known, ply): Evaluation => {
    const better = betterAt.get(ply)?.move;
    return {
      ply,
      value: known.most,
      exact: isExact(known),
      ...known,
      mistake: isMistake(ply),
      ...(better && { better }),
    };
  });
  const atStart = evaluations[start];
  const target = atStart?.exact ? atStart.value : null;
  const loss = target === null ? null : findLoss(bounds, target, start);
  const punishment =
    loss && loss.first === loss.last
      ? punish(positions[loss.last + 1] as Position, bounds[loss.last + 1] as Bounds, solver, ceilings)
      : null;
  return { positions: evaluations, par: target, loss, punishment };
}

/** The best play that is known for both sides, unless it would leave the side to move short of its bound. */
function punish(from: Position, bounds: Bounds, solver: Solver, ceilings: Ceilings): Move[] | null {
  const scheduler = (position: Position): Move => solver.move(position);
  const builder = (position: Position): Move =>
    ceilings.offer(position, bounds.most) ?? solver.bestMove(position) ?? proof(position);
  const end = playOut(from, { builder, scheduler }, 0);
  const winner = roleAt(from.moves.length);
  return reaches(winner, score(end), assured(bounds, winner)) ? end.moves.slice(from.moves.length) : null;
}
