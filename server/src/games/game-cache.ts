import { hasEnded } from "@bvs/shared/protocol/game";
import { LogCache } from "../event-log/log-cache.ts";
import { CachedGame, type GameContext } from "./cached-game.ts";
import { runningClock } from "./state.ts";

export const EVICT_AFTER_MS = 60_000;
const EVICT_ENDED_AFTER_MS = 2000;

export type GameCache = LogCache<CachedGame>;

export function gameCache(context: GameContext): GameCache {
  return new LogCache({
    load: (id) => CachedGame.load(id, context),
    keepMs({ id, state }: CachedGame): number {
      // Someone who watches a clock should see it fall on time, not at the next sweep.
      if (runningClock(state) && context.audiences.told(id) !== null) return Number.POSITIVE_INFINITY;
      return hasEnded(state) ? EVICT_ENDED_AFTER_MS : EVICT_AFTER_MS;
    },
    now: () => context.uptime.now(),
  });
}
