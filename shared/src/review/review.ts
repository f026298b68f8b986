import { BOTS, playOut } from "../bots/bots.ts";
import { history } from "../game/history.ts";
import { reaches } from "../game/outcome.ts";
import { type Position, score } from "../game/position.ts";
import { type Move, type Role, type Rules, roleAt } from "../game/rules.ts";
import { par } from "../theory/par.ts";
import { Solver } from "./solver.ts";

export interface Evaluation {
  /** How many moves have been made. */
  readonly ply: number;
  /** The final score under best play, or an estimate of it. */
  readonly value: number;
  readonly exact: boolean;
  /** Where the move that was played from here provably changed the value: one that keeps it. */
  readonly better?: Move;
}

/** Every position of a game, from the last back to the first: the quick ones come first, and help with the rest. */
export function* evaluations(
  rules: Rules,
  moves: readonly Move[],
  solver: Solver = new Solver(),
): Generator<Evaluation> {
  let later: Evaluation | undefined;
  for (const position of history(rules, moves).reverse()) {
    const ply = position.moves.length;
    const proven = solver.value(position) ?? (ply === 0 ? par(rules) : null);
    const changed = proven !== null && later?.exact && later.value !== proven;
    later = {
      ply,
      value: proven ?? estimate(position),
      exact: proven !== null,
      ...(changed && { better: solver.move(position) }),
    };
    yield later;
  }
}

export function review(rules: Rules, moves: readonly Move[], solver?: Solver): Evaluation[] {
  return [...evaluations(rules, moves, solver)].reverse();
}

/** The ply of the move after which a role could no longer reach its target; null if none is proven. */
export function losingPly(positions: readonly Evaluation[], role: Role, target: number): number | null {
  const lost = ({ value }: Evaluation): boolean => !reaches(role, value, target);
  const losing = positions.find((before) => {
    const after = positions[before.ply + 1];
    return before.better && roleAt(before.ply) === role && !lost(before) && after && lost(after);
  });
  return losing?.ply ?? null;
}

function estimate(position: Position): number {
  return score(playOut(position, { builder: BOTS.nemesis, scheduler: BOTS.balanced }, 0));
}
