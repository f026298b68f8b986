import { type Game, hasEnded, roleOf } from "@bvs/shared/protocol/game";
import { me } from "./identity.ts";
import { usePoll } from "./use-poll.ts";

/** Whether this is the first game of a match of mine whose second is not over. */
export function useSecondGameWaits(game: Game | undefined): boolean {
  const isMyFirst = game?.match?.leg === 1 && !game.match.result && roleOf(game.players, me.value?.player.id) !== null;
  const next = isMyFirst ? game.next : null;
  const second = usePoll<{ game: Game }>(next && `/games/${next}`).value?.game;
  return next !== null && !(second && hasEnded(second));
}
