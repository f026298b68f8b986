import { reaches } from "../game/outcome.ts";
import type { Role, Rules } from "../game/rules.ts";
import { sum } from "../lists.ts";
import { par } from "../theory/par.ts";
import type { EntrantNumber } from "./rounds.ts";
import { ranked, type Standing } from "./standings.ts";

/** One of the games that an entrant of a gauntlet plays. */
export interface Stage {
  readonly rules: Rules;
  readonly role: Role;
  readonly par: number;
}

export function stagesOf(boards: readonly Rules[]): Stage[] {
  return boards.flatMap((rules): Stage[] => [
    { rules, role: "scheduler", par: par(rules) },
    { rules, role: "builder", par: par(rules) },
  ]);
}

/** What a stage counts as: a game that was not played to its end gets the worst score there is. */
export function countedScore({ rules, role }: Stage, played: number | null): number {
  return played ?? (role === "scheduler" ? 0 : rules.size);
}

export interface GauntletMark {
  /** The pars made. */
  readonly points: number;
  readonly tieBreaks: { readonly shortfall: number };
}

/** From an entrant's played score in each stage. */
export function gauntletMark(stages: readonly Stage[], played: readonly (number | null)[]): GauntletMark {
  const misses = stages.flatMap((stage, index) => {
    const score = played[index] ?? null;
    if (score !== null && reaches(stage.role, score, stage.par)) return [];
    return Math.abs(countedScore(stage, score) - stage.par);
  });
  return { points: stages.length - misses.length, tieBreaks: { shortfall: sum(misses) } };
}

/** By pars made, then by total shortfall from par. */
export function gauntletStandings(
  entrants: readonly EntrantNumber[],
  markOf: (entrant: EntrantNumber) => GauntletMark,
): Standing[] {
  const rows = entrants.map((entrant) => {
    const { points, tieBreaks } = markOf(entrant);
    return { entrant, points, tieBreaks };
  });
  return ranked(rows, (a, b) => b.points - a.points || a.tieBreaks.shortfall - b.tieBreaks.shortfall);
}
