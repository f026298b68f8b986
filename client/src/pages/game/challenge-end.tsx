import { type Challenge, LADDER } from "@bvs/shared/challenges/ladder";
import { taskName } from "@bvs/shared/game/notation";
import { taskAt } from "@bvs/shared/game/rules";
import type { Attempt } from "@bvs/shared/protocol/challenge";
import type { Game } from "@bvs/shared/protocol/game";
import type { Payload } from "@bvs/shared/protocol/socket";
import { lossPlace } from "@bvs/shared/review/wording";
import type { VNode } from "preact";
import { useJob } from "../../analysis/use-job.ts";
import { servedName } from "../../board/narration.ts";
import { reviewPath } from "../../connection/links.ts";
import { ask } from "../../connection/socket.ts";
import { Problem } from "../../ui/problem.tsx";
import { useStartGame } from "../../ui/use-start-game.ts";
import { goalName } from "../../ui/wording.ts";

interface Props {
  readonly game: Game;
  readonly challenge: Challenge;
  readonly attempt: Attempt;
}

/** The lesson after a pass, and the ways to try again after a miss. */
export function ChallengeEnd({ game, challenge, attempt }: Props): VNode {
  const { rules, moves } = game;
  const { id, role } = challenge;
  const { start, busy, error } = useStartGame();
  const given = challenge.moves?.length ?? 0;
  const loss = useJob("review", attempt.passed ? null : { rules, moves, start: given }).pieces.at(-1)?.loss;
  const slip = game.result?.reason === "played" && loss?.loser === role && loss;
  const next = LADDER[LADDER.indexOf(challenge) + 1];
  const button = (label: string, request: Payload<"challenge:start">, primary: boolean): VNode => (
    <button
      type="button"
      class={`button ${primary ? "primary" : ""}`}
      aria-disabled={busy}
      onClick={() => start(() => ask("challenge:start", request))}
    >
      {label}
    </button>
  );

  return (
    <section class={`card game-end ${attempt.passed ? "success" : ""}`} aria-label="Result">
      <p class="challenge-lesson" role="status">
        {attempt.passed
          ? challenge.lesson
          : `${servedName(game.score)}. The goal: ${goalName(role, attempt.goal, rules)}`}
        {slip && ` It slipped away ${lossPlace(slip)}.`}
      </p>
      <div class="row">
        {attempt.passed && next && button(`Next: ${next.title}`, { id: next.id }, true)}
        {slip &&
          button(
            `Retry from task ${taskName(taskAt(slip.first))}`,
            { id, retry: { game: game.id, ply: slip.first } },
            true,
          )}
        {(!attempt.passed || attempt.helped) &&
          button(attempt.passed ? "Try it without help" : "Start again", { id }, false)}
        <a class="button" href={reviewPath(game.id)}>
          Review
        </a>
        <a class="button" href="/challenges">
          All challenges
        </a>
      </div>
      <Problem message={error} />
    </section>
  );
}
