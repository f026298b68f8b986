import { replay } from "@bvs/shared/game/history";
import { capitalized, roleName, serversName, taskName } from "@bvs/shared/game/notation";
import { type Position, score, turn } from "@bvs/shared/game/position";
import { byRole, type Move, roleAt, taskAt } from "@bvs/shared/game/rules";
import { sum } from "@bvs/shared/lists";
import type { Answer, DebriefPosition, Topic } from "@bvs/shared/protocol/debrief";
import { faultName } from "@bvs/shared/review/wording";
import { narrate } from "../board/narration.ts";
import { puzzleGoal } from "../puzzles/wording.ts";
import { allowanceName } from "../ui/wording.ts";

const MOST_ANSWERS = 5;

/** "Scheduler: which servers should task C get?" */
export function questionName({ moves: { length: ply } }: DebriefPosition): string {
  const task = taskName(taskAt(ply));
  return roleAt(ply) === "builder"
    ? `Builder: where should task ${task} run?`
    : `Scheduler: what should task ${task} get?`;
}

export function answerName({ servers, alike }: Answer): string {
  const name = capitalized(serversName(servers));
  return alike ? `${name}, or the like` : name;
}

/** Null until it is revealed. */
export function verdictName({ value }: Answer, topic: Topic): string | null {
  if (value === undefined) return null;
  if (value === null) return "too large to judge";
  return value === topic.value ? `keeps ${value}` : `ends at ${value}`;
}

export function answerCount({ answers }: Topic): number {
  return sum(answers.map(({ count }) => count));
}

/** The commonest answers with their places, and always one that keeps the value. */
export function leadingAnswers({ answers, value }: Topic): [number, Answer][] {
  const kept = answers.findIndex((answer) => answer.value === value);
  const others = MOST_ANSWERS - Number(kept >= MOST_ANSWERS);
  return [...answers.entries()].filter(([index]) => index < others || index === kept);
}

/** The position as far as it has been played out. */
export function shownPosition({ rules, moves, line }: Topic): Position {
  return replay(rules, [...moves, ...(line?.moves.slice(0, line.shown) ?? [])]);
}

export function captionOf(topic: Topic): string {
  const { rules, value, kind, answers, line } = topic;
  const position = shownPosition(topic);
  if (!line?.shown)
    return `${allowanceName(rules.alpha)}. ${kind === "game" ? `Par is ${value}.` : puzzleGoal(roleAt(topic.moves.length), value)}`;
  const [before, move] = [replay(rules, position.moves.slice(0, -1)), position.moves.at(-1) as Move];
  const answer = answers[line.answer ?? -1];
  const better = answers.find((other) => other.value === value)?.servers;
  const told =
    line.shown === 1 && answer && typeof answer.value === "number" && answer.value !== value
      ? `${roleName(roleAt(before.moves.length))} ${faultName(before, move, better)}.`
      : narrate(before, move, byRole(roleName));
  const served = score(position);
  if (turn(position)) return `${told} So far ${served} served.`;
  return `${told} It ends with ${served} served${served === value ? "" : `, not ${value}`}.`;
}
