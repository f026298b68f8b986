import { roleName, serversName } from "@bvs/shared/game/notation";
import { type Move, roleAt } from "@bvs/shared/game/rules";
import type { GameReview } from "@bvs/shared/review/review";
import { boundsName } from "@bvs/shared/review/wording";

/** What is known of the position at `ply`, and of the move that was made there. */
export function verdictAt(
  review: GameReview | null | undefined,
  moves: readonly Move[],
  ply: number,
  start: number,
): string {
  const [here, next] = [review?.positions[ply], review?.positions[ply + 1]];
  if (!here) return "This position has not been worked out.";
  if (here.mistake && next) {
    const chose = `${roleName(roleAt(ply))} chose ${serversName(moves[ply] ?? [])} here`;
    const better = here.better ? ` The board shows a better move: ${serversName(here.better)}.` : "";
    return `${chose}, which took the final score under best play from ${boundsName(here)} to ${boundsName(next)}.${better}`;
  }
  const final = here.exact ? here.value : `at least ${here.least} and at most ${here.most}`;
  return `With best play from here, the final score is ${final}.${ply < start ? " The next move was given." : ""}`;
}
