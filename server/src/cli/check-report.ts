import { alphaName, boardName, counted, moveName, roleName } from "@bvs/shared/game/notation";
import { type Position, score } from "@bvs/shared/game/position";
import type { Alpha, Role } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import { review } from "@bvs/shared/review/review";
import { lossStory } from "@bvs/shared/review/wording";
import { par } from "@bvs/shared/theory/par";
import { type Check, type Failure, SEARCH, smallestFault, smallestLoss } from "../programs/check.ts";
import { CannotStart } from "../programs/faults.ts";
import { FULL_MARK, marksOf, totalOf } from "../programs/marks.ts";
import { drawLedger } from "./ledger.ts";

const COLUMN = 10;

const reviewOf = memoized(({ rules, moves }: Position) => review(rules, moves));

/** Where the program threw par away, if the bounds single it out. */
export function losingPly(position: Position, role: Role): number | null {
  const { loss } = reviewOf(position);
  return loss?.loser === role && loss.first === loss.last ? loss.first : null;
}

export function describeCheck(check: Check, role: Role): string {
  const { failures } = check;
  const spoiled = smallestFault(failures);
  if (spoiled?.fault instanceof CannotStart) return verdictOf(check, role);
  const shown = [smallestLoss(failures), spoiled].flatMap((failure) => failure ?? []);
  return [table(check), verdictOf(check, role), ...shown.map((failure) => describeFailure(failure, role))].join("\n\n");
}

export function verdictOf(check: Check, role: Role): string {
  const { games, failures, positions } = check;
  const mark = `Mark: ${totalOf(marksOf(check))} of ${FULL_MARK}.`;
  if (failures.length === 0) {
    const searched = `a search of ${counted(positions, "position")} found no loss`;
    return `Passed: par or better as ${roleName(role)} in all ${games.length} games, and ${searched}. ${mark}`;
  }
  const missed = games.filter((game) => !game.passed && game.score !== null).length;
  const unfinished = games.filter((game) => game.score === null).length;
  const causes = [
    missed > 0 && `par was missed in ${missed} of ${games.length} games`,
    unfinished > 0 && `faults left ${unfinished} of ${games.length} games unfinished`,
    missed + unfinished === 0 && `all ${games.length} games made par, but the search found one that does not`,
  ];
  return `Failed: ${causes.filter(Boolean).join(", and ")}. ${mark}`;
}

/** A lost game, drawn and explained; or the turn at which a fault came. */
export function describeFailure({ position, opponent, fault }: Failure, role: Role): string {
  const { rules, moves } = position;
  if (fault) return `The first fault came on this turn against ${opponent}:\n${JSON.stringify({ role, rules, moves })}`;
  const story = lossStory(rules, moves, reviewOf(position));
  const ply = losingPly(position, role);
  const losing = ply === null ? [] : [`The losing move is ply ${ply}: ${moveName(ply, moves[ply] ?? [])}.`];
  return [
    `The smallest loss was against ${opponent} on ${boardName(rules)}: score ${score(position)}, par ${par(rules)}.`,
    drawLedger(position),
    [
      ...losing,
      ...(story ? [`${story.title}.`, ...story.reasons] : ["No one move can be proven to be the mistake."]),
    ].join("\n"),
  ].join("\n\n");
}

function searchResult({ games, failures }: Check, alpha: Alpha): string {
  const found = failures.find(({ position, opponent }) => opponent === SEARCH && position.rules.alpha === alpha);
  if (found) return `size ${found.position.rules.size} ✗`;
  return games.every(({ rules, passed }) => passed || rules.alpha !== alpha) ? "✓" : "–";
}

/** How many games made par, by α and opponent. */
function table(check: Check): string {
  const opponents = [...new Set(check.games.map(({ opponent }) => opponent))];
  const rows = marksOf(check).map(({ alpha, mark, outOf }) => {
    const cells = opponents.map((opponent) => {
      const played = check.games.filter((game) => game.rules.alpha === alpha && game.opponent === opponent);
      const made = played.filter(({ passed }) => passed).length;
      return `${made}/${played.length} ${made === played.length ? "✓" : "✗"}`;
    });
    return [`α = ${alphaName(alpha)}`, ...cells, searchResult(check, alpha), `${mark}/${outOf}`];
  });
  return [["Made par", ...opponents, "search", "mark"], ...rows]
    .map(([name = "", ...cells]) => name.padEnd(8) + cells.map((cell) => cell.padStart(COLUMN)).join(""))
    .join("\n");
}
