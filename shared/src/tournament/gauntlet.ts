import { reaches } from "../game/outcome.ts";
import type { Role, Rules } from "../game/rules.ts";
import { sum } from "../lists.ts";
import { par } from "../theory/par.ts";
import type { EntrantNumber } from "./rounds.ts";
import { ranked, type Standing } from "./standings.ts";

/** One of the games that every entrant of a gauntlet plays. */
export interface Stage {
  readonly rules: Rules;
  readonly role: Role;
}

export function stagesOf(boards: readonly Rules[]): Stage[] {
  return boards.flatMap((rules): Stage[] => [
    { rules, role: "scheduler" },
    { rules, role: "builder" },
  ]);
}

/** What a stage counts as: a game that was not played to its end gets the worst score there is. */
export function countedScore({ rules, role }: Stage, played: number | null): number {
  return played ?? (role === "scheduler" ? 0 : rules.size);
}

/** By pars made, then by total shortfall from par. `scores` has each entrant's played score in each stage. */
export function gauntletStandings(
  stages: readonly Stage[],
  scores: ReadonlyMap<EntrantNumber, readonly (number | null)[]>,
): Standing[] {
  const rows = [...scores].map(([entrant, played]) => {
    const marks = stages.map((stage, index) => {
      const score = played[index] ?? null;
      const miss = Math.abs(countedScore(stage, score) - par(stage.rules));
      return score !== null && reaches(stage.role, score, par(stage.rules)) ? null : miss;
    });
    return {
      entrant,
      points: marks.filter((miss) => miss === null).length,
      tieBreaks: { shortfall: sum(marks.map((miss) => miss ?? 0)) },
    };
  });
  return ranked(rows, (a, b) => b.points - a.points || a.tieBreaks.shortfall - b.tieBreaks.shortfall);
}
