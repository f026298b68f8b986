import { taskName } from "@bvs/shared/game/notation";
import { holdings, type Position } from "@bvs/shared/game/position";
import { serverCount } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";

/** Past this many servers the columns close up, and their numbers are written downwards. */
const ROOMY_SERVERS = 22;

/** The whole game as text: a row for each task, a column for each server. */
export function drawLedger(position: Position): string {
  const { rules, offers, moves } = position;
  const servers = range(1, serverCount(rules));
  const digits = String(servers.length).length;
  const roomy = servers.length <= ROOMY_SERVERS;
  const line = (name: string, cells: readonly string[], note = ""): string =>
    `${name.padEnd(4)}${cells.map((cell) => cell.padStart(roomy ? 3 : 1)).join("")}  ${note}`.trimEnd();

  const numbers = servers.map((server) => String(server).padStart(digits));
  const header = roomy
    ? [line("", numbers)]
    : range(0, digits - 1).map((place) =>
        line(
          "",
          numbers.map((number) => number.charAt(place)),
        ),
      );

  const rows = holdings(position).map((held, task) => {
    const cells = servers.map(() => " ");
    const assignment = moves[2 * task + 1];
    for (const server of offers[task] ?? []) cells[server - 1] = "·";
    for (const server of assignment ?? []) cells[server - 1] = held.includes(server) ? "■" : "×";
    return line(taskName(task), cells, assignment && held.length === 0 ? "starved" : "");
  });
  return [...header, ...rows, "", "· can run here   ■ holds it   × held it, then lost it"].join("\n");
}
