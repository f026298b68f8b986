import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Events } from "@bvs/shared/protocol/socket";
import type { Cluster, Presence } from "../cluster/cluster.ts";
import type { Peer } from "../players/peers.ts";
import type { Uptime } from "../runtime/uptime.ts";
import { botWithId } from "./bot-seats.ts";

interface Audience {
  readonly peers: Set<Peer>;
  /** When the first of them came. Nobody counts as absent from before then. */
  readonly since: number;
  /** When each seated player last left, or moved without watching. */
  readonly lastSeen: Map<PlayerId, number>;
  /** How much of the log they have been told. */
  told: number;
}

/** Who is subscribed to which game. Small enough to outlive a game's place in memory. */
export class Audiences {
  private readonly byGame = new Map<GameId, Audience>();
  private readonly byPeer = new Map<Peer, Set<GameId>>();

  constructor(
    private readonly uptime: Uptime,
    private readonly cluster: Cluster,
  ) {}

  get size(): number {
    return this.byGame.size;
  }

  add(id: GameId, peer: Peer, told: number): void {
    const audience = this.byGame.get(id) ?? { peers: new Set(), since: this.uptime.now(), lastSeen: new Map(), told };
    if (peer.playerId && !audience.peers.has(peer)) this.cluster.outbox?.changes.push([`${peer.playerId} ${id}`, true]);
    audience.peers.add(peer);
    this.byGame.set(id, audience);
    this.byPeer.set(peer, (this.byPeer.get(peer) ?? new Set<GameId>()).add(id));
  }

  /** Returns whether the peer was subscribed. */
  remove(id: GameId, peer: Peer): boolean {
    const audience = this.byGame.get(id);
    if (!audience?.peers.delete(peer)) return false;
    if (audience.peers.size === 0) this.byGame.delete(id);
    if (peer.playerId && !this.isHere(id, peer.playerId))
      this.cluster.outbox?.changes.push([`${peer.playerId} ${id}`, false]);
    const games = this.byPeer.get(peer);
    if (games?.delete(id) && games.size === 0) this.byPeer.delete(peer);
    return true;
  }

  /** Oldest first. */
  gamesOf(peer: Peer): ReadonlySet<GameId> {
    return this.byPeer.get(peer) ?? new Set();
  }

  /** How much of the log the game's audience has been told; null if it has none. */
  told(id: GameId): number | null {
    return this.byGame.get(id)?.told ?? null;
  }

  allTold(): [GameId, number][] {
    return Array.from(this.byGame, ([id, { told }]) => [id, told]);
  }

  presences(): Presence[] {
    return [...this.byPeer].flatMap(([{ playerId }, games]) =>
      playerId ? Array.from(games, (id) => `${playerId} ${id}`) : [],
    );
  }

  markTold(id: GameId, seq: number): void {
    const audience = this.byGame.get(id);
    if (audience) audience.told = seq;
  }

  markSeen(id: GameId, player: PlayerId): void {
    this.byGame.get(id)?.lastSeen.set(player, this.uptime.now());
  }

  /** Null while the player has the game open, and for a bot or an empty seat. */
  absentMs(id: GameId, player: PlayerId | null): number | null {
    if (player === null || botWithId(player) || this.isHere(id, player) || this.cluster.has(`${player} ${id}`))
      return null;
    const audience = this.byGame.get(id);
    if (!audience || this.cluster.isDeaf) return 0;
    return this.uptime.now() - (audience.lastSeen.get(player) ?? audience.since);
  }

  send<Name extends keyof Events>(id: GameId, name: Name, payload: Events[Name], except?: Peer): void {
    for (const peer of this.byGame.get(id)?.peers ?? []) if (peer !== except) peer.send(name, payload);
  }

  private isHere(id: GameId, player: PlayerId): boolean {
    for (const peer of this.byGame.get(id)?.peers ?? []) if (peer.playerId === player) return true;
    return false;
  }
}
