import type { GameId } from "@bvs/shared/protocol/game";
import type { Presence } from "../cluster/cluster.ts";
import type { Peers } from "../players/peers.ts";
import type { Environment } from "../runtime/environment.ts";
import type { GameContext } from "./cached-game.ts";
import type { GameCache } from "./game-cache.ts";
import type { Games } from "./games.ts";

export const CATCH_UP_MS = 2000;
/** How far back a catch-up looks for assignments that nobody announced. */
const RECENT_MS = 120_000;

/** Brings what other servers did to the games here: at once through their hints, and surely by asking the store. */
export class ClusterSync {
  constructor(
    private readonly games: Games,
    private readonly cache: GameCache,
    private readonly peers: Peers,
    private readonly context: GameContext,
    private readonly environment: Environment,
  ) {
    context.cluster.subscribe({
      present: () => context.audiences.presences(),
      presenceChanged: (changed) => this.showPresence(changed),
      hear: ({ grown, renamed }) =>
        Promise.all([...grown.map((id) => this.catchUpWith(id)), renamed.length > 0 && games.reloadNames(renamed)]),
    });
  }

  /** Finds what was stored and never told, as when its server died or the bus was down. */
  async catchUp(): Promise<void> {
    const { store, audiences } = this.context;
    const since = this.environment.date() - RECENT_MS;
    for (const id of await store.games.withEventsAt(audiences.allTold())) await this.catchUpWith(id);
    for (const { id, player } of await store.games.assignedSince(since)) this.peers.tellAssigned(player, id);
  }

  private async catchUpWith(id: GameId): Promise<void> {
    if (this.context.audiences.told(id) === null && !this.cache.has(id)) return;
    const game = await this.cache.open(id);
    await game?.queue.run(() => game.catchUp());
  }

  private async showPresence(changed: readonly Presence[]): Promise<void> {
    for (const presence of changed) {
      const [player = "", id] = presence.split(" ");
      if (id) await this.games.showPresence(id, player);
    }
  }
}
