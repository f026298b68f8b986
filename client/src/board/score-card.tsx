import "./score-card.css";
import { alphaName, counted } from "@bvs/shared/game/notation";
import { type Position, score, spareTasksLeft, turn } from "@bvs/shared/game/position";
import { taskAt, taskCount } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { par } from "@bvs/shared/theory/par";
import type { VNode } from "preact";
import { servedName } from "./narration.ts";

interface Props {
  readonly position: Position;
  /** The score after the selection. */
  readonly previewed: number | undefined;
  readonly goal: number | undefined;
  readonly dealtPar: number | undefined;
}

export function ScoreCard({ position, previewed, goal, dealtPar }: Props): VNode {
  const { rules } = position;
  const served = score(position);
  const target = goal ?? dealtPar ?? par(rules);
  const next = previewed ?? served;
  const cell = (count: number): string => {
    if (count <= Math.min(served, next)) return "full";
    return count <= Math.max(served, next) ? "half" : "";
  };
  return (
    <section class="card score-card" aria-label="Score">
      <h2>{servedName(served)}</h2>
      <div class="meter" aria-hidden="true">
        {range(1, rules.size).map((count) => (
          <span key={count} class={cell(count)} />
        ))}
        <b style={{ width: `${(100 * target) / rules.size}%` }}>
          {goal === undefined ? "par" : "goal"} {target}
        </b>
      </div>
      <p class="soft small">
        {progress(position)} · α = {alphaName(rules.alpha)}
        <span>
          {" "}
          {goal === undefined
            ? `Par is ${target}: what best play on both sides serves.`
            : `With best play from the start, ${goal} are served.`}
        </span>
      </p>
    </section>
  );
}

function progress(position: Position): string {
  const { rules, moves, offers } = position;
  if (turn(position) === null) return `${counted(offers.length, "task")} in all`;
  const task = `Task ${taskAt(moves.length) + 1}`;
  if (taskCount(rules) === rules.size) return `${task} of ${rules.size}`;
  return `${task}, ${counted(spareTasksLeft(position), "spare")} left`;
}
