import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Events } from "@bvs/shared/protocol/socket";
import type { Cluster } from "../cluster/cluster.ts";

/** One connection, as the services see it. */
export interface Peer {
  /** Null for someone who can only watch. */
  readonly playerId: PlayerId | null;
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
}

/** The connections of each player. */
export class Peers {
  private readonly byPlayer = new Map<PlayerId, Set<Peer>>();

  /** The games that each connection has been told it is assigned to. */
  private readonly told = new WeakMap<Peer, Set<GameId>>();

  constructor(private readonly cluster: Cluster) {}

  add(peer: Peer): void {
    if (peer.playerId === null) return;
    this.byPlayer.set(peer.playerId, (this.byPlayer.get(peer.playerId) ?? new Set<Peer>()).add(peer));
    this.cluster.mail?.changes.push([peer.playerId, true]);
  }

  remove(peer: Peer): void {
    if (peer.playerId === null) return;
    const peers = this.byPlayer.get(peer.playerId);
    if (!peers?.delete(peer) || peers.size > 0) return;
    this.byPlayer.delete(peer.playerId);
    this.cluster.mail?.changes.push([peer.playerId, false]);
  }

  /** On this server. */
  count(player: PlayerId): number {
    return this.byPlayer.get(player)?.size ?? 0;
  }

  /** On this server. */
  online(): Iterable<PlayerId> {
    return this.byPlayer.keys();
  }

  isOnline(player: PlayerId): boolean {
    return this.byPlayer.has(player) || this.cluster.has(player);
  }

  /** Tells a player, on every server, of a game that they were seated in. */
  assign(player: PlayerId, id: GameId): void {
    this.cluster.mail?.assigned.push([player, id]);
    this.tellAssigned(player, id);
  }

  /** Each connection here hears of a game once, by whichever way the news comes first. */
  tellAssigned(player: PlayerId, id: GameId): void {
    for (const peer of this.byPlayer.get(player) ?? []) {
      const told = this.told.get(peer) ?? new Set<GameId>();
      if (!told.has(id)) peer.send("game:assigned", { id });
      this.told.set(peer, told.add(id));
    }
  }
}
