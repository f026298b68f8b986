import { reaches } from "@bvs/shared/game/outcome";
import { playLegal } from "@bvs/shared/game/play";
import { opening, type Position, score, turn } from "@bvs/shared/game/position";
import type { Role, Rules } from "@bvs/shared/game/rules";
import { par } from "@bvs/shared/theory/par";
import { ProgramFault } from "./faults.ts";
import type { Program } from "./program.ts";
import { trialsFor } from "./suite.ts";

export interface CheckedGame {
  readonly rules: Rules;
  readonly opponent: string;
  readonly score: number;
  readonly par: number;
  readonly passed: boolean;
}

export interface Check {
  readonly passed: boolean;
  readonly games: readonly CheckedGame[];
  /** What stopped the check early. */
  readonly fault: string | null;
  /** The game in which the fault came, or else the smallest that was lost. */
  readonly exhibit: { readonly position: Position; readonly opponent: string } | null;
}

export async function check(
  program: Program,
  role: Role,
  onProgress: (done: number, total: number) => void,
): Promise<Check> {
  const trials = trialsFor(role);
  const games: CheckedGame[] = [];
  let exhibit: Check["exhibit"] = null;
  for (const { rules, opponent, bot, seed } of trials) {
    let position = opening(rules);
    try {
      for (let mover = turn(position); mover !== null; mover = turn(position)) {
        position = playLegal(position, mover === role ? await program.move(position) : bot(position, seed));
      }
    } catch (error) {
      if (!(error instanceof ProgramFault)) throw error;
      return { passed: false, games, fault: error.message, exhibit: { position, opponent } };
    }
    const passed = reaches(role, score(position), par(rules));
    if (!passed) exhibit ??= { position, opponent };
    games.push({ rules, opponent, score: score(position), par: par(rules), passed });
    onProgress(games.length, trials.length);
  }
  return { passed: exhibit === null, games, fault: null, exhibit };
}
