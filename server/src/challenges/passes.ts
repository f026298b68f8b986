import { attemptIn, type GameState } from "../games/state.ts";
import type { Change } from "../store/committer.ts";
import { passChange } from "../store/player-store.ts";

/** Listens to games, and stores a pass with the move that earns it. */
export function recordPass(before: GameState | null, after: GameState): Change | null {
  const attempt = attemptIn(after);
  const player = after.setup.challenge && after.seats[after.setup.challenge.role];
  if (before?.result || after.setup.deal || !attempt?.passed || !player) return null;
  return passChange({ player_id: player, challenge_id: attempt.id, helped: Number(attempt.helped) });
}
