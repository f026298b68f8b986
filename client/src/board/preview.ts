import { balanced } from "@bvs/shared/bots/balanced";
import type { HallSet } from "@bvs/shared/game/matching";
import { counted, serversName, taskList, taskName } from "@bvs/shared/game/notation";
import { play } from "@bvs/shared/game/play";
import { holdings, type Position, score, spareTasksLeft, turn } from "@bvs/shared/game/position";
import { type Move, taskAt } from "@bvs/shared/game/rules";

/** What sending a selection would do. */
export interface Preview {
  readonly lead: string;
  readonly detail: string;
  readonly warns: boolean;
  readonly legal: boolean;
  /** Whether it lets a task starve that could be served for nothing, as a stray second tap on Assign would. */
  readonly rash: boolean;
  readonly hall: HallSet | null;
  /** The text of the button that sends it. */
  readonly action: string;
  readonly score: number;
}

export function previewOf(position: Position, selection: Move): Preview {
  const task = taskName(taskAt(position.moves.length));
  const building = turn(position) === "builder";
  const count = selection.length === 0 ? (building ? "servers" : "none") : counted(selection.length, "server");
  const next = play(position, selection);
  const plain = {
    detail: "",
    warns: false,
    legal: next.ok,
    rash: false,
    hall: null,
    action: `${building ? "Offer" : "Assign"} ${count}`,
    score: score(next.ok ? next.value : position),
  };

  if (selection.length === 0) {
    if (building) return { ...plain, lead: "Pick at least one server." };
    if (balanced(position).length === 0)
      return {
        ...plain,
        lead: "Each offered server is some task's last.",
        detail: `Either ${task} starves, or that task does.`,
      };
    return { ...plain, lead: "Pick a server.", detail: `With none, ${task} starves.`, rash: true };
  }
  if (!next.ok) {
    const { message, hall = null } = next.error;
    const cure = hall ? " Add an open server (◆)." : "";
    return { ...plain, lead: "Not allowed.", detail: message + cure, warns: true, hall };
  }
  if (building) {
    const usesSpare = spareTasksLeft(next.value) < spareTasksLeft(position);
    const detail = usesSpare ? "None of them is open, so this uses up a spare task." : "";
    return { ...plain, lead: `${task} can run on ${serversName(selection)}.`, detail };
  }
  return { ...plain, lead: `${task} gets ${serversName(selection)}.`, ...losses(position, next.value) };
}

function losses(before: Position, after: Position): Pick<Preview, "detail" | "warns"> {
  const had = holdings(before);
  const losers = holdings(after)
    .map((held, task) => ({ task, left: held.length }))
    .filter(({ task, left }) => left < (had[task]?.length ?? 0));
  const starved = losers.filter(({ left }) => left === 0).map(({ task }) => task);
  if (starved.length > 0) return { detail: `${taskList(starved)} would starve.`, warns: true };
  if (losers.length > 3) return { detail: `${taskList(losers.map(({ task }) => task))} each keep some.`, warns: false };
  return { detail: losers.map(({ task, left }) => `${taskName(task)} is left with ${left}.`).join(" "), warns: false };
}
