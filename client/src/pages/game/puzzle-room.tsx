import "../../puzzles/puzzles.css";
import { turn } from "@bvs/shared/game/position";
import { byRole } from "@bvs/shared/game/rules";
import { hasEnded } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useJob } from "../../analysis/use-job.ts";
import { GameScreen, useStepping } from "../../board/game-screen.tsx";
import { HowToPlay } from "../../board/how-to-play.tsx";
import { goalTarget } from "../../board/meter.tsx";
import { reviewPath } from "../../connection/links.ts";
import { ask } from "../../connection/socket.ts";
import { DailyResult } from "../../puzzles/daily-result.tsx";
import { Rating } from "../../puzzles/rating.tsx";
import { useOpenPuzzle, useProgress } from "../../puzzles/use-puzzles.ts";
import { puzzleGoal, solutionName } from "../../puzzles/wording.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { LEVEL_NAMES } from "../../ui/levels.ts";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useTitle } from "../../ui/use-title.ts";
import { playerName } from "../../ui/wording.ts";
import { whyItFails } from "./puzzle-words.ts";
import { Result } from "./result.tsx";
import type { AttemptProps } from "./room.ts";

/** What the board shows once the puzzle is over. */
type Showing = "verdict" | "solution" | "rest";

/** My own attempt at a puzzle. */
export function PuzzleRoom({ game, attempt, role, shown, onMove, trouble }: AttemptProps): VNode {
  const { rules, moves } = game;
  const { id, passed, decidedAt } = attempt;
  const ended = hasEnded(game);
  const [showing, setShowing] = useState<Showing>("verdict");
  const stepping = useStepping();
  const { value: progress, refresh } = useProgress();
  const opener = useOpenPuzzle();
  const givingUp = useAction();
  useEffect(() => {
    if (ended) refresh();
  }, [ended]);

  const slip = passed === false && decidedAt !== undefined ? decidedAt - 1 : null;
  // Where I went wrong, or gave up; failing that, the start.
  const question = slip ?? (ended && turn(shown) === role ? moves.length : game.start);
  const asked = ended && showing === "solution" ? { rules, moves: moves.slice(0, question) } : null;
  const [solution] = useJob("bestMove", asked).pieces;
  const verdictAt = slip === null ? (decidedAt ?? moves.length) : slip + 2;
  const count = ended ? { verdict: verdictAt, solution: question, rest: moves.length }[showing] : shown.moves.length;
  const headline = passed ? "Solved!" : showing === "solution" ? "The solution" : "Not this time";
  const isDaily = progress?.daily.id === id;
  useTitle(ended ? headline : "Puzzle");

  function show(next: Showing): void {
    setShowing(next);
    stepping.onShow(next === "rest" ? verdictAt : null);
  }
  const giveUp = (): Promise<void> =>
    givingUp.run(
      () => ask("game:resign", { id: game.id }),
      () => show("solution"),
    );
  const button = (label: string, action: () => void, primary = false): VNode => (
    <button type="button" class={`button ${primary ? "primary" : ""}`} aria-disabled={opener.busy} onClick={action}>
      {label}
    </button>
  );

  function verdict(): string {
    if (showing === "solution")
      return solution ? `${solutionName(question, solution)} The board shows it.` : "Working it out…";
    if (slip !== null) return whyItFails(game, slip);
    if (!passed) return `The goal: ${puzzleGoal(role, attempt.goal)}`;
    return verdictAt < moves.length
      ? `Nothing is left to decide: from here it ends with ${game.score} served.`
      : `${game.score} are served.`;
  }

  const result = (
    <Result why={verdict()}>
      {!passed &&
        button(
          "Try again",
          () => opener.open({ id, game: null }, slip === null ? null : { game: game.id, ply: slip }),
          true,
        )}
      {!passed && showing !== "solution" && button("See the solution", () => show("solution"))}
      {progress && button("Next puzzle", () => opener.open(progress.next), passed === true)}
    </Result>
  );

  return (
    <GameScreen
      id={game.id}
      rules={rules}
      moves={shown.moves.slice(0, count)}
      start={game.start}
      target={goalTarget(attempt.goal)}
      seat={role}
      names={byRole((seat) => playerName(game.players[seat]))}
      onMove={onMove}
      headline={ended ? headline : undefined}
      ended={ended && count === moves.length && showing !== "solution"}
      won={passed === true}
      result={ended && result}
      stepping={stepping}
      suggestion={stepping.shown === null ? solution : undefined}
      banner={
        <>
          {trouble}
          <Problem message={opener.error ?? givingUp.error} />
          {!ended && <p class="puzzle-goal">{puzzleGoal(role, attempt.goal)}</p>}
        </>
      }
      players={
        <section class="card row spread puzzle-side" aria-label="Puzzle">
          {progress && (
            <Rating progress={progress} change={progress.last?.game === game.id ? progress.last.change : undefined} />
          )}
          <a href="/puzzles">
            {isDaily ? "Today's puzzle" : "Puzzles"}
            {game.deal && ` · ${LEVEL_NAMES[game.deal.level]}`}
          </a>
        </section>
      }
      actions={
        <div class="row game-actions">
          {ended && isDaily && progress.daily.solved && (
            <div class="card stack tight puzzle-share">
              <DailyResult {...progress.daily} />
            </div>
          )}
          <DialogButton label="Rules" title="How to play">
            <HowToPlay />
          </DialogButton>
          {ended &&
            showing === "verdict" &&
            verdictAt < moves.length &&
            button("Step through the rest", () => show("rest"))}
          {ended && (
            <a class="button" href={reviewPath(game.id)}>
              Review
            </a>
          )}
          {!ended && (
            <DialogButton label="Give up" title="See the solution?" confirm={{ label: "Yes, show it", action: giveUp }}>
              <p>If this is your first attempt, it counts as a miss.</p>
            </DialogButton>
          )}
        </div>
      }
    />
  );
}
