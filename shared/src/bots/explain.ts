import { capitalized, serversName, taskList, taskName } from "../game/notation.ts";
import { holdersOf, lastOffer, type Position } from "../game/position.ts";
import { capacity, type Move } from "../game/rules.ts";
import { attackAt } from "./attack.ts";
import { idleOnOffer } from "./greedy.ts";
import type { BotName } from "./names.ts";
import { phaseAt, phases } from "./proof.ts";

type Explain = (position: Position, move: Move) => string;

const EXPLAINERS: Partial<Record<BotName, Explain>> = {
  balanced: explainBalanced,
  proof: explainProof,
  nemesis: explainNemesis,
};

/** Why a bot made its move in this position, in a sentence; null for a bot that has no reasons. */
export function explainMove(bot: BotName, position: Position, move: Move): string | null {
  return EXPLAINERS[bot]?.(position, move) ?? null;
}

function explainBalanced(position: Position, move: Move): string {
  const task = taskName(position.offers.length - 1);
  const donors = holdersOf(position, move);
  const idle = idleOnOffer(position).length;
  if (move.length === 0) {
    return `Each offered server is some task's last, so serving ${task} would only starve another.`;
  }
  if (donors.length > 0) {
    const lack = idle === 0 ? "No idle server was offered" : "Few idle servers were offered";
    return `${lack}, so ${task} takes from the richest (${taskList(donors)}) for as long as that evens things out.`;
  }
  if (position.rules.alpha === 1) return `An idle server serves ${task} at no cost to any other task.`;
  const howMany =
    move.length === capacity(position.rules.alpha) ? "as many idle servers as it may" : "every idle server on offer";
  return `${task} takes ${howMany}: that costs nothing, and a later task can take some back.`;
}

function explainProof(position: Position, move: Move): string {
  const phase = phaseAt(position.rules, position.matching.size);
  const name = phase === phases(position.rules).length - 1 ? "The last phase" : `Phase ${phase}`;
  const reason = retirement(position, move) ?? holding(position, move);
  return `${name}: ${reason}`;
}

function explainNemesis(position: Position, move: Move): string {
  const reason = retirement(position, move) ?? holding(position, move);
  return capitalized(reason);
}

function retirement(position: Position, move: Move): string | null {
  const retired = lastOffer(position).filter((server) => !move.includes(server));
  if (retired.length === 0) return null;
  const costly = new Set(attackAt(position).groups.flat());
  const saved = holdersOf(
    position,
    retired.filter((server) => costly.has(server)),
  );
  const why =
    saved.length === 0
      ? "which costs nothing, as no task's survival depends on that"
      : `which leaves ${taskList(saved)} safe but takes away the most room for later tasks`;
  return `it stops offering ${serversName(retired)} for good, ${why}.`;
}

function holding(position: Position, move: Move): string {
  const { loose, groups } = attackAt(position);
  if (position.offers.length === 0) return "it offers every server, so Scheduler must commit while knowing nothing.";
  if (loose.length === 0 && groups.every(({ length }) => length === 1)) {
    return `it offers ${serversName(move)} again, because each is some task's last and a task must starve.`;
  }
  return "it offers the same servers again, to spread them thinner before it chooses which to drop.";
}
