import { counted, serversName, taskName } from "@bvs/shared/game/notation";
import { type Move, type Role, roleAt, taskAt } from "@bvs/shared/game/rules";

export function puzzleGoal(role: Role, goal: number): string {
  return role === "scheduler"
    ? `Serve ${counted(goal, "task")} by the end.`
    : `Hold Scheduler to ${counted(goal, "task")}.`;
}

export function solutionName(ply: number, move: Move): string {
  const task = taskName(taskAt(ply));
  return roleAt(ply) === "builder"
    ? `Offer task ${task} ${serversName(move)}.`
    : `Give task ${task} ${serversName(move)}.`;
}

/** What a move leads to. */
export function bestPlayName(value: number, goal: number): string {
  return `Best play now ends with ${value} served${value === goal ? "" : `, not ${goal}`}.`;
}
