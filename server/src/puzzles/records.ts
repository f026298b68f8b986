import { ROLES } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { storedPuzzle } from "../deals/bank.ts";
import { botWithId } from "../games/bot-seats.ts";
import type { GameListener } from "../games/game-writer.ts";
import { attemptIn, type GameState } from "../games/state.ts";
import type { Environment } from "../runtime/environment.ts";
import { type Change, together } from "../store/committer.ts";
import {
  dailyBegunChange,
  dailyEndedChange,
  firstAttemptChange,
  seenChange,
  settleAttemptChange,
} from "../store/puzzle-store.ts";

/** Listens to games, and notes who has sat at which deal. */
export function recordSeen(before: GameState | null, { setup, seats }: GameState): Change | null {
  if (!setup.deal || before?.seats === seats) return null;
  const people = ROLES.flatMap((role) => seats[role] ?? []).filter((player) => !botWithId(player));
  return seenChange(people, setup.deal.id);
}

/** Listens to games, and stores what an attempt at a puzzle comes to with its start and with its end. */
export function recordAttempts(environment: Environment): GameListener {
  return (before, after) => {
    const { challenge, deal } = after.setup;
    const attempt = attemptIn(after);
    if (!challenge || !deal || !attempt || (before && (before.result || !after.result))) return null;
    const player = after.seats[challenge.role] as PlayerId;
    const { id, rated, day } = challenge;
    const settle = (solved: boolean): Change => settleAttemptChange(player, id, solved, environment.date());

    if (before) {
      const passed = attempt.passed === true;
      return together(rated ? settle(passed && !attempt.helped) : {}, day ? dailyEndedChange(player, day, passed) : {});
    }
    const first = { player_id: player, puzzle_id: id, game_id: after.id, rating: storedPuzzle(id).rating };
    // To walk away from a first attempt and begin again is to fail it.
    const begun = rated ? firstAttemptChange({ ...first, solved: null, settled_at: null }) : settle(false);
    return together(begun, day ? dailyBegunChange(player, day, after.id) : {});
  };
}
