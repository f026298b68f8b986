import type { GameId } from "@bvs/shared/protocol/game";
import type { Audiences } from "../games/audiences.ts";
import type { Games } from "../games/games.ts";
import type { Rooms } from "../games/rooms.ts";
import type { Peers } from "../players/peers.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";
import type { GameStore } from "../store/game-store.ts";
import type { Cluster, Gossip, Presence } from "./cluster.ts";

export const CATCH_UP_MS = 2000;
/** How far back a catch-up looks for assignments that nobody announced. */
const RECENT_MS = 120_000;

export interface LiaisonContext {
  readonly cluster: Cluster;
  readonly games: Games;
  readonly rooms: Rooms;
  readonly audiences: Audiences;
  readonly peers: Peers;
  readonly uptime: Uptime;
  readonly store: GameStore;
  readonly environment: Environment;
}

/** Brings what other servers did to this one's players: at once through gossip, and surely by asking the store. */
export class Liaison {
  constructor(private readonly context: LiaisonContext) {}

  hear(gossip: Gossip): void {
    const { cluster, games, peers, uptime, environment } = this.context;
    if (!cluster.knows(gossip.from)) this.answerRoll();
    if (gossip.uptime !== undefined) uptime.keepUpWith(gossip.uptime);
    for (const [player, id] of gossip.assigned) peers.tellAssigned(player, id);
    const work = [
      this.showPresence(cluster.hear(gossip)),
      ...gossip.grown.map((id) => this.catchUpWith(id)),
      gossip.renamed.length > 0 && games.reloadNames(gossip.renamed),
    ];
    Promise.all(work).catch((err) => environment.log.warn({ err }, "could not act on another server's news"));
  }

  answerRoll(): void {
    const { cluster, peers, audiences, uptime } = this.context;
    const { mail } = cluster;
    if (mail) Object.assign(mail, { everyone: [...peers.online(), ...audiences.presences()], uptime: uptime.now() });
  }

  async rollCall(): Promise<void> {
    this.answerRoll();
    await this.showPresence(this.context.cluster.forgetSilent());
  }

  /** Finds what was stored and never told, as when its server died or the bus was down. */
  async catchUp(): Promise<void> {
    const { store, audiences, peers, environment } = this.context;
    const since = environment.date() - RECENT_MS;
    for (const id of await store.withEventsAt(audiences.allTold())) await this.catchUpWith(id);
    for (const { id, player } of await store.assignedSince(since)) peers.tellAssigned(player, id);
  }

  private async catchUpWith(id: GameId): Promise<void> {
    const { rooms, audiences } = this.context;
    if (audiences.told(id) === null && !rooms.has(id)) return;
    const room = await rooms.open(id);
    await room?.turns.take(() => room.catchUp());
  }

  private async showPresence(changed: readonly Presence[]): Promise<void> {
    for (const presence of changed) {
      const [player = "", id] = presence.split(" ");
      if (id) await this.context.games.showPresence(id, player);
    }
  }
}
