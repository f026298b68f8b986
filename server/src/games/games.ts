import { ROLES } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Game, GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Answers, Payload } from "@bvs/shared/protocol/socket";
import { fail, ok } from "@bvs/shared/result";
import type { Peer } from "../players/peers.ts";
import type { Arbiter, Judge } from "./arbiter.ts";
import type { Caretaker } from "./caretaker.ts";
import {
  judgeArrival,
  judgeClaim,
  judgeHint,
  judgeJoin,
  judgeMove,
  judgeOrders,
  judgeRematch,
  judgeResignation,
  NOTHING_NEW,
  type Orders,
} from "./judge.ts";
import type { Setup } from "./log.ts";
import type { Room, RoomContext } from "./room.ts";
import type { Rooms } from "./rooms.ts";
import { seatOf } from "./state.ts";
import { clockView } from "./view.ts";

/** Past this, a connection's oldest subscription makes way: a program may never unwatch anything. */
const MAX_WATCHED_GAMES = 500;

const NOT_FOUND = fail("not-found", "There is no game at this address. Check the link.");

type WithGame = Verdict<{ game: Game }>;
type Done = Verdict<object>;

/** What players and spectators can do with a game. A failing store throws. */
export class Games {
  constructor(
    private readonly rooms: Rooms,
    private readonly arbiter: Arbiter,
    private readonly caretaker: Caretaker,
    private readonly context: RoomContext,
  ) {}

  async create(peer: Peer, setup: Setup): Promise<WithGame> {
    const { id, state, change } = this.arbiter.draft(setup);
    await this.context.store.commit(change);
    const room = (await this.rooms.open(id, state)) as Room;
    this.caretaker.schedule(room);
    return ok({ game: this.subscribe(peer, room) });
  }

  async find(id: GameId): Promise<WithGame> {
    const room = await this.act(id, () => NOTHING_NEW);
    return room.ok ? ok({ game: room.value.view() }) : room;
  }

  async watch(peer: Peer, id: GameId): Promise<WithGame> {
    const room = await this.act(id, (state) => judgeArrival(state, peer.playerId));
    return room.ok ? ok({ game: this.subscribe(peer, room.value) }) : room;
  }

  async join(peer: Peer, player: PlayerId, id: GameId): Promise<WithGame> {
    const room = await this.rooms.open(id);
    if (!room) return NOT_FOUND;
    const { audiences } = this.context;
    // Subscribing first lets the newcomer hear the start, and be shown as present in it.
    const onTrial = room.state.status === "waiting" && !audiences.gamesOf(peer).has(id);
    if (onTrial) audiences.add(id, peer, room.state.seq);
    const joined = await this.act(id, (state) => judgeJoin(state, player));
    if (!joined.ok && onTrial) audiences.remove(id, peer);
    return joined.ok ? ok({ game: this.subscribe(peer, joined.value) }) : joined;
  }

  move(
    peer: Peer,
    player: PlayerId,
    { id, ply, servers }: Payload<"game:move">,
  ): Promise<Verdict<Answers["game:move"]>> {
    return this.act(id, (state) => judgeMove(state, player, ply, servers), peer).then((room) =>
      room.ok ? ok({ clock: clockView(room.value.state, this.context.uptime.now()) }) : room,
    );
  }

  resign(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeResignation(state, player));
  }

  claim(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeClaim(state, player, (other) => this.context.audiences.absentMs(id, other)));
  }

  rematch(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeRematch(state, player));
  }

  hint(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeHint(state, player));
  }

  async enforce(id: GameId, orders: Orders): Promise<void> {
    let room: Verdict<Room>;
    do room = await this.act(id, (state) => judgeOrders(state, orders));
    while (room.ok && judgeOrders(room.value.state, orders) !== NOTHING_NEW);
  }

  async unwatch(peer: Peer, id: GameId): Promise<void> {
    const { audiences } = this.context;
    const player = peer.playerId;
    if (audiences.remove(id, peer) && player !== null && audiences.absentMs(id, player) !== null)
      await this.showPresence(id, player);
  }

  /** Tells a game's audience here that someone has come or gone, if they sit in it. */
  async showPresence(id: GameId, player: PlayerId): Promise<void> {
    const { audiences } = this.context;
    const room = audiences.told(id) === null ? null : await this.rooms.open(id);
    if (!room || !seatOf(room.state, player)) return;
    audiences.markSeen(id, player);
    room.announce("game:updated");
  }

  async leave(peer: Peer): Promise<void> {
    await Promise.all([...this.context.audiences.gamesOf(peer)].map((id) => this.unwatch(peer, id)));
  }

  /** Shows players' new names in the games where they sit. */
  renamed(...players: readonly PlayerId[]): Promise<void> {
    this.context.cluster.mail?.renamed.push(...players);
    return this.reloadNames(players);
  }

  async reloadNames(players: readonly PlayerId[]): Promise<void> {
    const changed = new Set<PlayerId | null>(players);
    for (const room of this.rooms.all()) {
      if (!ROLES.some((role) => changed.has(room.state.seats[role]))) continue;
      await room.loadPlayers();
      room.announce("game:updated");
    }
  }

  private subscribe(peer: Peer, room: Room): Game {
    const { audiences } = this.context;
    const returns = seatOf(room.state, peer.playerId) && audiences.absentMs(room.id, peer.playerId) !== null;
    audiences.add(room.id, peer, room.state.seq);
    if (returns) room.announce("game:updated", peer);
    const watched = audiences.gamesOf(peer);
    const [oldest] = watched;
    if (oldest && watched.size > MAX_WATCHED_GAMES) audiences.remove(oldest, peer);
    return room.view();
  }

  private async done(id: GameId, judge: Judge): Promise<Done> {
    const room = await this.act(id, judge);
    return room.ok ? ok({}) : room;
  }

  private async act(id: GameId, judge: Judge, sender?: Peer): Promise<Verdict<Room>> {
    const opened = this.rooms.open(id);
    const room = opened instanceof Promise ? await opened : opened;
    if (!room) return NOT_FOUND;
    try {
      const verdict = await this.arbiter.settle(room, judge, sender);
      this.caretaker.schedule(room);
      return verdict.ok ? ok(room) : verdict;
    } catch (error) {
      this.caretaker.retry(id);
      throw error;
    }
  }
}
