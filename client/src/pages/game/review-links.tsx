import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { reviewPath } from "../../connection/links.ts";
import { usePoll } from "../../connection/use-poll.ts";
import { isHalfTime } from "./use-lead-on.ts";

/** The way from an end screen to the review, and in a match to both games'. */
export function ReviewLinks({ game, isPlayer }: { readonly game: Game; readonly isPlayer: boolean }): VNode {
  const { match } = game;
  const isBetweenGames = isPlayer && isHalfTime(game);
  const second = usePoll<{ game: Game }>(isBetweenGames && game.next ? `/games/${game.next}` : null).value?.game;
  const secondWaits = isBetweenGames && !(second && hasEnded(second));
  // Game 2 is the same deal, and the review would show its answer.
  if (secondWaits && game.deal) return <span class="soft small">Its review opens once game 2 is over.</span>;
  return (
    <>
      {match?.first && (
        <a class="button" href={reviewPath(match.first.id)}>
          Review game 1
        </a>
      )}
      {game.moves.length > game.start && (
        <a class="button" href={reviewPath(game.id)} target={secondWaits ? "_blank" : undefined} rel="noopener">
          {match ? `Review game ${match.leg}` : "Review"}
        </a>
      )}
    </>
  );
}
