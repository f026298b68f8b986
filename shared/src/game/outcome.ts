import { par } from "../theory/par.ts";
import { type Position, score, turn } from "./position.ts";
import { otherRole, type Role } from "./rules.ts";

export interface Outcome {
  /** Null for a draw. */
  readonly winner: Role | null;
  readonly reason: "played" | "resigned" | "timeout";
}

/** The outcome on the board; null while the game goes on. A dealt game has a par of its own. */
export function outcome(position: Position, dealtPar?: number): Outcome | null {
  if (turn(position) !== null) return null;
  const lead = score(position) - (dealtPar ?? par(position.rules));
  if (lead === 0) return { winner: null, reason: "played" };
  return { winner: lead > 0 ? "scheduler" : "builder", reason: "played" };
}

/** Par or better, from that role's side: the most that an optimal bot allows. */
export function madePar(result: Outcome, role: Role): boolean {
  return result.winner !== otherRole(role);
}

/** Whether a score is at least as good as `target`, from that role's side. */
export function reaches(role: Role, score: number, target: number): boolean {
  return role === "scheduler" ? score >= target : score <= target;
}
