import { replay } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import { turn } from "@bvs/shared/game/position";
import type { Move, Role } from "@bvs/shared/game/rules";
import type { Game } from "@bvs/shared/protocol/game";
import { RECIPES } from "@bvs/shared/puzzles/recipes";
import { Solver } from "@bvs/shared/review/solver";

type SoFar = Pick<Game, "rules" | "moves">;

export function solversMove({ rules, moves }: SoFar): Move {
  return new Solver().move(replay(rules, moves));
}

/** Where a deal begins, this loses its par. */
export function recipesMove({ rules, moves }: SoFar): Move {
  const position = replay(rules, moves);
  return RECIPES[turn(position) as Role][0]?.(position)[0] as Move;
}

export function valueAfter({ rules, moves }: SoFar, move?: Move): number | null {
  const position = replay(rules, moves);
  return new Solver().value(move ? playLegal(position, move) : position);
}
