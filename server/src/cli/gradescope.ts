import { alphaName, roleName } from "@bvs/shared/game/notation";
import type { Role } from "@bvs/shared/game/rules";
import { type Check, smallestFault, smallestLoss } from "../programs/check.ts";
import { CannotStart } from "../programs/faults.ts";
import { marksOf, totalOf } from "../programs/marks.ts";
import { describeFailure, verdictOf } from "./check-report.ts";

/** Gradescope's `results.json`, with a test for each α. */
export function gradescopeResults(check: Check, role: Role): object {
  const marks = marksOf(check);
  const firstFault = smallestFault(check.failures)?.fault;
  const tests = marks.map(({ alpha, passed, mark, outOf }) => {
    const games = check.games.filter(({ rules }) => rules.alpha === alpha);
    const failures = check.failures.filter(({ position }) => position.rules.alpha === alpha);
    const [lost, spoiled] = [smallestLoss(failures), smallestFault(failures)];
    const output = [
      `Made par in ${games.filter((game) => game.passed).length} of ${games.length} games.`,
      passed && "The search found no loss.",
      lost && describeFailure(lost, role),
      spoiled && `${describeFailure(spoiled, role)}\n${spoiled.fault?.message}`,
    ];
    return {
      name: `${roleName(role)} with α = ${alphaName(alpha)}`,
      score: mark,
      max_score: outOf,
      status: passed ? "passed" : "failed",
      output: firstFault instanceof CannotStart ? firstFault.message : output.filter(Boolean).join("\n\n"),
    };
  });
  return {
    score: totalOf(marks),
    output: [verdictOf(check, role), firstFault?.message].filter(Boolean).join("\n"),
    tests,
  };
}
