import { ascending } from "../lists.ts";
import {
  type Alpha,
  type Move,
  type Role,
  type Rules,
  roleAt,
  type Server,
  serverCount,
  type Task,
  taskAt,
  taskCount,
} from "./rules.ts";

/** A, B, … Z, AA, AB, … */
export function taskName(task: Task): string {
  const letter = String.fromCharCode(65 + (task % 26));
  return task < 26 ? letter : taskName(Math.floor(task / 26) - 1) + letter;
}

export function roleName(role: Role): string {
  return role === "builder" ? "Builder" : "Scheduler";
}

export function alphaName(alpha: Alpha): string {
  return alpha === "inf" ? "∞" : String(alpha);
}

/** "size 6, α = 2, 1 spare task" */
export function boardName(rules: Rules): string {
  const spareServers = serverCount(rules) - rules.size;
  const spareTasks = taskCount(rules) - rules.size;
  return [
    `size ${rules.size}`,
    `α = ${alphaName(rules.alpha)}`,
    ...(spareServers > 0 ? [counted(spareServers, "spare server")] : []),
    ...(spareTasks > 0 ? [counted(spareTasks, "spare task")] : []),
  ].join(", ");
}

/** "1 server", "3 servers" */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "1–4, 7, 8" */
export function serverList(servers: readonly Server[]): string {
  return runList(servers, String);
}

/** "server 2", "servers 1–4, 7", "no server" */
export function serversName(servers: readonly Server[]): string {
  if (servers.length === 0) return "no server";
  return `${servers.length === 1 ? "server" : "servers"} ${serverList(servers)}`;
}

/** "Builder offers C servers 1–4", "Scheduler gives C server 2" */
export function moveName(ply: number, move: Move): string {
  const doing = roleAt(ply) === "builder" ? "Builder offers" : "Scheduler gives";
  return `${doing} ${taskName(taskAt(ply))} ${serversName(move)}`;
}

/** "A–D, G, H" */
export function taskList(tasks: readonly Task[]): string {
  return runList(tasks, taskName);
}

function runList(numbers: readonly number[], name: (number: number) => string): string {
  const runs: { first: number; last: number }[] = [];
  for (const number of ascending(numbers)) {
    const run = runs.at(-1);
    if (run?.last === number - 1) run.last = number;
    else runs.push({ first: number, last: number });
  }
  const runName = ({ first, last }: (typeof runs)[number]): string =>
    first === last ? name(first) : name(first) + (last === first + 1 ? ", " : "–") + name(last);
  return runs.map(runName).join(", ") || "none";
}
