import { replay } from "@bvs/shared/game/history";
import { roleName, serversName, taskName } from "@bvs/shared/game/notation";
import { lastServers } from "@bvs/shared/game/position";
import { byRole, type Move, roleAt, taskAt } from "@bvs/shared/game/rules";
import type { Game } from "@bvs/shared/protocol/game";
import { narrate } from "../../board/narration.ts";

/** Why the move at `ply` lost the goal, told by the reply to it. Best play follows that, so the score is its price. */
export function whyItFails({ rules, moves, score, par }: Game, ply: number): string {
  const reply = moves[ply + 1] as Move;
  const position = replay(rules, moves.slice(0, ply + 1));
  const names = byRole((role) => (role === roleAt(ply) ? "You" : roleName(role)));
  const mine = narrate(replay(rules, moves.slice(0, ply)), moves[ply] as Move, names);
  if (roleAt(ply) === "builder") {
    const answer = narrate(position, reply, names);
    return `${mine} ${answer} Whatever you offer now, Scheduler serves ${score}, not ${par}.`;
  }
  const task = taskName(taskAt(ply + 1));
  const last = lastServers(position);
  const trap = reply.every((server) => last.includes(server))
    ? `, and ${task} can only be served by starving another task`
    : "";
  const answer = `Builder now offers task ${task} ${serversName(reply)}${trap}.`;
  return `${mine} ${answer} Whatever you do, no more than ${score} can be served, not ${par}.`;
}
