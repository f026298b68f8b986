import { balanced } from "@bvs/shared/bots/balanced";
import { explainMove } from "@bvs/shared/bots/explain";
import type { Challenge } from "@bvs/shared/challenges/ladder";
import { serversName } from "@bvs/shared/game/notation";
import type { Position } from "@bvs/shared/game/position";
import type { Attempt } from "@bvs/shared/protocol/challenge";
import type { GameId } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useJob } from "../../analysis/use-job.ts";
import { ask } from "../../connection/socket.ts";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useStartGame } from "../../ui/use-start-game.ts";
import { goalName } from "../../ui/wording.ts";

interface Props {
  readonly id: GameId;
  readonly challenge: Challenge;
  readonly attempt: Attempt;
  readonly position: Position;
  readonly myTurn: boolean;
}

/** A running challenge's goal, and help in two steps: the idea, then the move. */
export function ChallengeBrief({ id, challenge, attempt, position, myTurn }: Props): VNode {
  const { rules, moves } = position;
  const hinting = useAction();
  const restarting = useStartGame();
  const [hinted, setHinted] = useState(false);
  const [askedAt, setAskedAt] = useState<number | null>(null);
  const [best] = useJob("bestMove", myTurn && askedAt === moves.length ? { rules, moves } : null).pieces;
  const restart = (): void =>
    restarting.start(() => ask("game:resign", { id }).then(() => ask("challenge:start", { id: challenge.id })));

  return (
    <section class="card challenge-brief" aria-label="Challenge">
      <div role="status">
        <p>
          <strong>
            {challenge.title}. {goalName(challenge.role, attempt.goal, rules)}
          </strong>{" "}
          {moves.length <= (challenge.moves?.length ?? 1) && challenge.scene}
        </p>
        {challenge.guided && myTurn && <p>{guidance(position)}</p>}
        {hinted && (
          <p>
            Hint: {challenge.hint} {best && <strong>Now: {serversName(best)}.</strong>}
          </p>
        )}
      </div>
      {!challenge.guided && (
        <div class="row">
          <button
            type="button"
            class="button"
            title="A pass after a hint is marked as one with help"
            onClick={() =>
              hinted
                ? setAskedAt(moves.length)
                : hinting.run(
                    () => ask("challenge:hint", { id }),
                    () => setHinted(true),
                  )
            }
          >
            {hinted ? "Tell me the move" : "Hint"}
          </button>
          <button type="button" class="button" aria-disabled={restarting.busy} onClick={restart}>
            Start again
          </button>
        </div>
      )}
      <Problem message={hinting.error ?? restarting.error} />
    </section>
  );
}

function guidance(position: Position): string {
  const move = balanced(position);
  const action = move.length === 0 ? "Press “Assign none”." : `Pick ${serversName(move)}, then press Assign.`;
  return `${action} ${explainMove("balanced", position, move)}`;
}
