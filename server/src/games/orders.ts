import { type ByRole, ROLES } from "@bvs/shared/game/rules";
import { hasEnded } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { GameEvent } from "./events.ts";
import type { GameState } from "./state.ts";

/** How whoever runs a game, such as a tournament, wants it to stand. */
export interface Orders {
  readonly calledOff: boolean;
  readonly paused: boolean;
  /** Paused by itself, as when its match is settled, and not with all the others. */
  readonly held: boolean;
  readonly seats: ByRole<PlayerId>;
}

/** The events that bring a game in line with its orders. */
export function eventsToObey(
  game: Pick<GameState, "status" | "paused" | "seats"> & { readonly held?: boolean },
  { calledOff, paused, held, seats }: Orders,
): GameEvent[] {
  if (hasEnded(game)) return [];
  if (calledOff) return [{ type: "aborted" }];
  const events = ROLES.filter((role) => game.seats[role] !== seats[role]).map(
    (role): GameEvent => ({ type: "reseated", role, player: seats[role] }),
  );
  return game.paused === paused && Boolean(game.held) === held ? events : [...events, { type: "paused", paused, held }];
}
