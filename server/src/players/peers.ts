import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Events } from "@bvs/shared/protocol/socket";

/** One connection, as the services see it. */
export interface Peer {
  /** Null for someone who can only watch. */
  readonly playerId: PlayerId | null;
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
}

/** The connections of each player. */
export class Peers {
  private readonly byPlayer = new Map<PlayerId, Set<Peer>>();

  add(peer: Peer): void {
    if (peer.playerId === null) return;
    this.byPlayer.set(peer.playerId, (this.byPlayer.get(peer.playerId) ?? new Set<Peer>()).add(peer));
  }

  remove(peer: Peer): void {
    if (peer.playerId === null) return;
    const peers = this.byPlayer.get(peer.playerId);
    if (peers?.delete(peer) && peers.size === 0) this.byPlayer.delete(peer.playerId);
  }

  count(player: PlayerId): number {
    return this.byPlayer.get(player)?.size ?? 0;
  }

  isOnline(player: PlayerId): boolean {
    return this.byPlayer.has(player);
  }

  send<Name extends keyof Events>(player: PlayerId, name: Name, payload: Events[Name]): void {
    for (const peer of this.byPlayer.get(player) ?? []) peer.send(name, payload);
  }
}
