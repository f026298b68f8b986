import { replay } from "@bvs/shared/game/history";
import { roleName } from "@bvs/shared/game/notation";
import { reaches } from "@bvs/shared/game/outcome";
import { turn } from "@bvs/shared/game/position";
import { byRole, type Move, type Role, type Rules, roleAt } from "@bvs/shared/game/rules";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useJob } from "../analysis/use-job.ts";
import { narrate, promptAt } from "../board/narration.ts";
import { PositionCard } from "../board/position-card.tsx";
import { Problem } from "../ui/problem.tsx";
import { bestPlayName, puzzleGoal, solutionName } from "./wording.ts";

interface Props {
  readonly label: string;
  readonly rules: Rules;
  readonly moves: readonly Move[];
  readonly start: number;
  readonly goal: number;
  /** Said before the first move. */
  readonly intro?: string;
  readonly onSolved?: () => void;
  /** Further buttons, for when it is over. */
  readonly children?: ComponentChildren;
}

/** A puzzle on this device alone: nothing is rated, and nothing is lost if a real game takes over. */
export function LocalPuzzle({ label, rules, moves: given, start, goal, intro, onSolved, children }: Props): VNode {
  const role: Role = roleAt(given.length);
  const [moves, setMoves] = useState(given);
  const [showsSolution, setShowsSolution] = useState(false);
  const hasMoved = roleAt(moves.length) !== role;
  const thinking = useJob("puzzleReply", hasMoved ? { rules, moves, role, goal } : null);
  const [answer] = thinking.pieces;
  const failed = answer !== undefined && answer.value !== null && !reaches(role, answer.value, goal);
  const solved = answer !== undefined && !failed && answer.reply === null;
  const before = moves.slice(0, -1);
  const [solution] = useJob("bestMove", showsSolution ? { rules, moves: before } : null).pieces;
  useEffect(() => {
    if (solved) onSolved?.();
    else if (answer?.reply && !failed) setMoves([...moves, answer.reply]);
  }, [answer]);

  const position = replay(rules, showsSolution ? before : moves);
  const names = byRole((seat) => (seat === role ? "You" : roleName(seat)));
  const last = moves.length > given.length ? narrate(replay(rules, before), moves.at(-1) as Move, names) : intro;
  function retry(): void {
    setMoves(before);
    setShowsSolution(false);
  }
  function words(): [title: string, note: string] {
    if (showsSolution) return ["The solution", solution ? solutionName(before.length, solution) : "Working it out…"];
    if (failed) return ["Not this time", `${last} ${bestPlayName(answer.value as number, goal)}`];
    if (solved) return ["Solved!", `${last} ${bestPlayName(goal, goal)}`];
    return [promptAt(position, role, names), `${last ?? ""} ${puzzleGoal(role, goal)}`];
  }
  const [title, note] = words();

  return (
    <PositionCard
      {...{ label, title, note, position, start, goal }}
      onMove={!hasMoved && turn(position) ? (move) => setMoves([...moves, move]) : undefined}
      suggestion={solution}
      won={solved}
    >
      <Problem message={thinking.status === "failed" ? "The computer could not move. Reload the page." : null} />
      <div class="row centred">
        {failed && (
          <button type="button" class="button primary" onClick={retry}>
            Try again
          </button>
        )}
        {failed && !showsSolution && (
          <button type="button" class="button" onClick={() => setShowsSolution(true)}>
            See the solution
          </button>
        )}
        {(failed || solved) && children}
      </div>
    </PositionCard>
  );
}
