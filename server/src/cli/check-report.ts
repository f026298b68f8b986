import { alphaName, boardName, counted, moveName, roleName, serversName } from "@bvs/shared/game/notation";
import { type Position, score } from "@bvs/shared/game/position";
import type { Role } from "@bvs/shared/game/rules";
import { type Evaluation, review } from "@bvs/shared/review/review";
import { lossPlace } from "@bvs/shared/review/wording";
import { par } from "@bvs/shared/theory/par";
import type { Check, CheckedGame } from "../programs/check.ts";
import { drawLedger } from "./ledger.ts";

const COLUMN = 11;

/** The position in which the program threw par away, where the bounds single it out. */
export function losingMove({ rules, moves }: Position, role: Role): Evaluation | undefined {
  const { positions, loss } = review(rules, moves);
  return loss?.loser === role && loss.first === loss.last ? positions[loss.first] : undefined;
}

export function describeCheck({ games, fault, exhibit }: Check, role: Role): string {
  if (!exhibit) return `${table(games)}\n\nPassed: par or better as ${roleName(role)} in all ${games.length} games.`;
  const { position, opponent } = exhibit;
  const { rules, moves } = position;
  if (fault)
    return `Stopped after ${counted(games.length, "game")}, on this turn against ${opponent}:\n${JSON.stringify({ role, rules, moves })}`;

  return [
    table(games),
    `Failed: par was missed in ${games.filter(({ passed }) => !passed).length} of ${games.length} games.`,
    `The smallest was against ${opponent} on ${boardName(rules)}: score ${score(position)}, par ${par(rules)}.`,
    drawLedger(position),
    verdict(position),
  ].join("\n\n");
}

function verdict({ rules, moves }: Position): string {
  const { positions, loss } = review(rules, moves);
  if (!loss || loss.first < loss.last) {
    return `This game is too large for the solver to name the losing move${loss ? `, which came ${lossPlace(loss)}` : ""}.`;
  }
  const { first: ply } = loss;
  const better = positions[ply]?.better;
  const advice = better ? ` With ${serversName(better)}, par was safe.` : "";
  return `The losing move is ply ${ply}: ${moveName(ply, moves[ply] ?? [])}.${advice}`;
}

/** How many games made par, by α and opponent. */
function table(games: readonly CheckedGame[]): string {
  const group = ({ rules }: CheckedGame): string =>
    rules.servers || rules.tasks ? "spares" : `α = ${alphaName(rules.alpha)}`;
  const opponents = [...new Set(games.map(({ opponent }) => opponent))];
  const rows = [...new Set(games.map(group))].map((name) => {
    const cells = opponents.map((opponent) => {
      const played = games.filter((game) => group(game) === name && game.opponent === opponent);
      const made = played.filter(({ passed }) => passed).length;
      return `${made}/${played.length} ${made === played.length ? "✓" : "✗"}`;
    });
    return [name, ...cells];
  });
  return [["Made par", ...opponents], ...rows]
    .map(([name = "", ...cells]) => name.padEnd(8) + cells.map((cell) => cell.padStart(COLUMN)).join(""))
    .join("\n");
}
