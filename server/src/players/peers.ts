import type { QuestionNews } from "@bvs/shared/protocol/debrief";
import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Events } from "@bvs/shared/protocol/socket";
import type { Notice } from "@bvs/shared/protocol/tournament";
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

  constructor(private readonly cluster: Cluster) {
    cluster.subscribe({
      present: () => this.byPlayer.keys(),
      hear: ({ assigned, notices, questions }) => {
        for (const [players, news] of questions) this.tellQuestion(players, news);
        for (const [player, id] of assigned) this.tellAssigned(player, id);
        for (const [player, notice] of notices) this.tellNotice(player, notice);
      },
    });
  }

  add(peer: Peer): void {
    if (peer.playerId === null) return;
    this.byPlayer.set(peer.playerId, (this.byPlayer.get(peer.playerId) ?? new Set<Peer>()).add(peer));
    this.cluster.outbox?.changes.push([peer.playerId, true]);
  }

  remove(peer: Peer): void {
    if (peer.playerId === null) return;
    const peers = this.byPlayer.get(peer.playerId);
    if (!peers?.delete(peer) || peers.size > 0) return;
    this.byPlayer.delete(peer.playerId);
    this.cluster.outbox?.changes.push([peer.playerId, false]);
  }

  /** On this server. */
  count(player: PlayerId): number {
    return this.byPlayer.get(player)?.size ?? 0;
  }

  isOnline(player: PlayerId): boolean {
    return this.byPlayer.has(player) || this.cluster.has(player);
  }

  /** Tells a player, on every server, of a game that they were seated in. */
  assign(player: PlayerId, id: GameId): void {
    this.cluster.outbox?.assigned.push([player, id]);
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

  /** Tells a player, on every server, that a result of theirs has changed. */
  notify(player: PlayerId, notice: Notice): void {
    this.cluster.outbox?.notices.push([player, notice]);
    this.tellNotice(player, notice);
  }

  /** Tells players, on every server, that a tournament's question has changed. */
  announceQuestion(players: readonly PlayerId[], news: QuestionNews): void {
    this.cluster.outbox?.questions.push([players, news]);
    this.tellQuestion(players, news);
  }

  private tellQuestion(players: readonly PlayerId[], news: QuestionNews): void {
    for (const player of players)
      for (const peer of this.byPlayer.get(player) ?? []) peer.send("tournament:question", news);
  }

  private tellNotice(player: PlayerId, notice: Notice): void {
    for (const peer of this.byPlayer.get(player) ?? []) {
      peer.send("tournament:notice", notice);
      if (notice.game) peer.send("game:assigned", { id: notice.game });
    }
  }
}
