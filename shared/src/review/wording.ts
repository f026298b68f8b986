import { replay } from "../game/history.ts";
import { counted, roleName, serversName, taskList, taskName } from "../game/notation.ts";
import { playLegal } from "../game/play.ts";
import { holderOf, holdings, lastOffer, openServers, type Position } from "../game/position.ts";
import { type Move, otherRole, type Rules, type Server, type Task, taskAt } from "../game/rules.ts";
import { assured, type Bounds, isExact } from "./bounds.ts";
import type { Loss } from "./loss.ts";
import type { Evaluation, GameReview } from "./review.ts";

export interface LossStory {
  readonly title: string;
  /** Whole sentences, in the order in which to read them. */
  readonly reasons: readonly string[];
}

/** "7", "7–9" */
export function boundsName(bounds: Bounds): string {
  return isExact(bounds) ? String(bounds.least) : `${bounds.least}–${bounds.most}`;
}

/** "at task C", "between tasks C and K" */
export function lossPlace({ first, last }: Loss): string {
  const [from, to] = [taskName(taskAt(first)), taskName(taskAt(last))];
  return first === last ? `at task ${from}` : `between tasks ${from} and ${to}`;
}

/** Where the game was lost and why; null if nobody provably lost it. */
export function lossStory(rules: Rules, moves: readonly Move[], review: GameReview): LossStory | null {
  const { loss, positions, par, punishment } = review;
  if (!loss) return null;
  const { loser, first, last } = loss;
  const title = `${roleName(loser)} lost the game ${lossPlace(loss)}`;
  const bound = counted(assured(positions[last + 1] as Evaluation, otherRole(loser)), "task");
  const can = loser === "scheduler" ? `hold Scheduler to ${bound}` : `serve at least ${bound}`;
  const winnerCan = `${roleName(otherRole(loser))} can ${can}, and par is ${par}.`;
  if (first !== last) {
    const reasons = [
      `Before these moves ${roleName(loser)} could still make par. After them ${winnerCan}`,
      "The positions in between are too large to solve, so no one move is proven to be the mistake.",
    ];
    return { title, reasons };
  }

  const before = replay(rules, moves.slice(0, first));
  const move = moves[first] as Move;
  const after = playLegal(before, move);
  const { better } = positions[first] as Evaluation;
  const instead = better && playLegal(before, better);
  const [did, doing] = loser === "scheduler" ? ["gave", "Giving"] : ["offered", "Offering"];
  const reasons = [
    `${roleName(loser)} ${did} ${taskName(taskAt(first))} ${serversName(move)}. Now ${winnerCan}`,
    instead && (loser === "scheduler" ? assignmentFault(after, instead) : offerFault(after, instead)),
    punishment && (loser === "scheduler" ? starving(after, punishment) : reply(after, punishment)),
    better && `${doing} it ${serversName(better)} would have made sure of par.`,
  ];
  return { title, reasons: reasons.filter((reason) => typeof reason === "string") };
}

/** The first way in which an assignment leaves things worse than a better one does. */
function assignmentFault(after: Position, instead: Position): string | null {
  const starved = (position: Position): Task[] => tasksHolding(position, 0);
  if (starved(after).length > starved(instead).length) {
    return `That starved ${taskList(without(starved(after), starved(instead)))} needlessly.`;
  }
  const idle = (position: Position): Server[] =>
    lastOffer(position).filter((server) => holderOf(position, server) === null);
  if (idle(after).length > idle(instead).length) {
    const left = serversName(without(idle(after), idle(instead)));
    return `That left ${left} idle, and a server that Builder stops offering while it is idle serves nobody.`;
  }
  const onOne = without(tasksHolding(after, 1), tasksHolding(instead, 1));
  if (onOne.length > 0) {
    return `That left ${taskList(onOne)} with no server to spare, and offering only such servers starves a task.`;
  }
  const sizes = (position: Position): number[] => holdings(position).map(({ length }) => length);
  const largest = Math.max(...sizes(after));
  const richest = tasksHolding(after, largest);
  if (richest.length <= sizes(instead).filter((size) => size >= largest).length) return null;
  const each = richest.length > 1 ? " each" : "";
  return `That left ${taskList(richest)} with ${largest} servers${each}. If Builder stops offering a task's servers, they all serve that one task.`;
}

/** What an offer gives up that a better one keeps. */
function offerFault(after: Position, instead: Position): string | null {
  const closed = without(openServers(instead), openServers(after));
  if (closed.length === 0) return null;
  return `Hindsight now needs ${serversName(closed)} for the tasks so far, so no later task can be forced there.`;
}

/** How Builder's line ends: with tasks that can run only on other tasks' last servers. */
function starving(after: Position, line: readonly Move[]): string | null {
  const end = line.reduce(playLegal, after);
  const held = holdings(end);
  const tasks = tasksHolding(end, 0).filter((task) => task >= after.offers.length);
  const servers = [...new Set(tasks.flatMap((task) => end.offers[task] ?? []))];
  if (tasks.length === 0 || servers.some((server) => held[holderOf(end, server) ?? -1]?.length !== 1)) return null;
  const lasts = servers.length === 1 ? "another task's last" : "each another task's last";
  return `Builder can go on to starve ${taskList(tasks)}, by offering only ${serversName(servers)}, ${lasts}.`;
}

function reply(after: Position, [move = []]: readonly Move[]): string {
  return `Scheduler's answer is to give ${taskName(after.offers.length - 1)} ${serversName(move)}.`;
}

function tasksHolding(position: Position, servers: number): Task[] {
  return holdings(position).flatMap(({ length }, task) => (length === servers ? [task] : []));
}

function without(some: readonly number[], others: readonly number[]): number[] {
  return some.filter((one) => !others.includes(one));
}
