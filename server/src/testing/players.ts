import type { Position } from "@bvs/shared/game/position";
import { MAX_LIVE_BOARD, type Move } from "@bvs/shared/game/rules";
import { type Check, type CheckOptions, check } from "../programs/check.ts";
import { ProgramFault } from "../programs/faults.ts";

type Play = ((position: Position) => Move) & { readonly restart?: () => void };

/** Checks a function as if it were a program. What it throws is a fault. */
export function checkFunction(play: Play, options: Partial<CheckOptions>): Promise<Check> {
  async function move(position: Position): Promise<Move> {
    try {
      return play(position);
    } catch (error) {
      throw error instanceof ProgramFault ? error : new ProgramFault(String(error));
    }
  }
  const defaults = { role: "scheduler", maxSize: MAX_LIVE_BOARD, effort: 1, onProgress: (): void => {} } as const;
  return check({ move, restart: () => play.restart?.() }, { ...defaults, ...options });
}
