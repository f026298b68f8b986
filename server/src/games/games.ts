import { ROLES } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Game, GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Answers, Payload } from "@bvs/shared/protocol/socket";
import { fail, ok } from "@bvs/shared/result";
import type { Dealer } from "../deals/dealer.ts";
import type { Limits } from "../players/limits.ts";
import type { Peer } from "../players/peers.ts";
import { botWithId } from "./bot-seats.ts";
import { CachedGame, type GameContext } from "./cached-game.ts";
import type { Setup } from "./events.ts";
import type { GameCache } from "./game-cache.ts";
import type { GameTimers } from "./game-timers.ts";
import type { GameWriter, Judge } from "./game-writer.ts";
import {
  judgeArrival,
  judgeClaim,
  judgeHint,
  judgeJoin,
  judgeMove,
  judgeRematch,
  judgeResignation,
  NOTHING_NEW,
} from "./judge.ts";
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
    private readonly cache: GameCache,
    private readonly writer: GameWriter,
    private readonly timers: GameTimers,
    private readonly limits: Limits,
    private readonly dealer: Dealer,
    private readonly context: GameContext,
  ) {}

  async create(peer: Peer, player: PlayerId, setup: Setup): Promise<WithGame> {
    const limited = await this.limits.newGame(player);
    if (limited) return limited;
    const { id, state, change } = this.writer.draft(setup);
    await this.context.store.commit(change);
    const game = (await this.cache.open(id, () => CachedGame.from(state, this.context))) as CachedGame;
    this.timers.schedule(game);
    return ok({ game: this.subscribe(peer, game) });
  }

  async find(id: GameId): Promise<WithGame> {
    const game = await this.act(id, () => NOTHING_NEW);
    return game.ok ? ok({ game: game.value.view() }) : game;
  }

  async watch(peer: Peer, id: GameId): Promise<WithGame> {
    const game = await this.act(id, (state) => judgeArrival(state, peer.playerId));
    return game.ok ? ok({ game: this.subscribe(peer, game.value) }) : game;
  }

  async join(peer: Peer, player: PlayerId, id: GameId): Promise<WithGame> {
    const game = await this.cache.open(id);
    if (!game) return NOT_FOUND;
    const { audiences } = this.context;
    // Subscribing first lets the newcomer hear the start, and be shown as present in it.
    const onTrial = game.state.status === "waiting" && !audiences.gamesOf(peer).has(id);
    if (onTrial) audiences.add(id, peer, game.state.seq);
    const joined = await this.act(id, (state) => judgeJoin(state, player));
    if (!joined.ok && onTrial) audiences.remove(id, peer);
    return joined.ok ? ok({ game: this.subscribe(peer, joined.value) }) : joined;
  }

  move(
    peer: Peer,
    player: PlayerId,
    { id, ply, servers }: Payload<"game:move">,
  ): Promise<Verdict<Answers["game:move"]>> {
    return this.act(id, (state) => judgeMove(state, player, ply, servers), peer).then((game) =>
      game.ok ? ok({ clock: clockView(game.value.state, this.context.uptime.now()) }) : game,
    );
  }

  resign(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeResignation(state, player));
  }

  claim(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeClaim(state, player, (other) => this.context.audiences.absentMs(id, other)));
  }

  /** An offer counts as a new game too, or someone else's acceptance would take the player past their limit. */
  async rematch(player: PlayerId, id: GameId): Promise<Done> {
    const game = await this.act(id, () => NOTHING_NEW);
    if (!game.ok) return game;
    const ruling = judgeRematch(game.value.state, player);
    if (!ruling.ok) return ruling;
    if (ruling.value === null) return ok({});
    const limited = await this.limits.newGame(player);
    if (limited) return limited;
    const { setup, seats } = game.value.state;
    const people = ROLES.filter((role) => !botWithId(seats[role]));
    const players = people.flatMap((role) => seats[role] ?? []);
    const hardSide = people.length === 1 ? people[0] : undefined;
    const deal = setup.deal ? await this.dealer.draw(setup.deal.level, players, hardSide) : null;
    return this.done(id, (state) => judgeRematch(state, player, deal));
  }

  hint(player: PlayerId, id: GameId): Promise<Done> {
    return this.done(id, (state) => judgeHint(state, player));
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
    const game = audiences.told(id) === null ? null : await this.cache.open(id);
    if (!game || !seatOf(game.state, player)) return;
    audiences.markSeen(id, player);
    game.announce("game:updated");
  }

  async leave(peer: Peer): Promise<void> {
    await Promise.all([...this.context.audiences.gamesOf(peer)].map((id) => this.unwatch(peer, id)));
  }

  /** Shows players' new names in the games where they sit. */
  renamed(...players: readonly PlayerId[]): Promise<void> {
    this.context.cluster.outbox?.renamed.push(...players);
    return this.reloadNames(players);
  }

  async reloadNames(players: readonly PlayerId[]): Promise<void> {
    const changed = new Set<PlayerId | null>(players);
    for (const game of this.cache.all()) {
      if (!ROLES.some((role) => changed.has(game.state.seats[role]))) continue;
      await game.loadPlayers();
      game.announce("game:updated");
    }
  }

  private subscribe(peer: Peer, game: CachedGame): Game {
    const { audiences } = this.context;
    const returns = seatOf(game.state, peer.playerId) && audiences.absentMs(game.id, peer.playerId) !== null;
    audiences.add(game.id, peer, game.state.seq);
    if (returns) game.announce("game:updated", peer);
    const watched = audiences.gamesOf(peer);
    const [oldest] = watched;
    if (oldest && watched.size > MAX_WATCHED_GAMES) audiences.remove(oldest, peer);
    return game.view();
  }

  private async done(id: GameId, judge: Judge): Promise<Done> {
    const game = await this.act(id, judge);
    return game.ok ? ok({}) : game;
  }

  /** Settles a request, and sets the timer for whatever the game is owed after it. */
  async act(id: GameId, judge: Judge, sender?: Peer): Promise<Verdict<CachedGame>> {
    const opened = this.cache.open(id);
    const game = opened instanceof Promise ? await opened : opened;
    if (!game) return NOT_FOUND;
    try {
      const verdict = await this.writer.settle(game, judge, sender);
      this.timers.schedule(game);
      return verdict.ok ? ok(game) : verdict;
    } catch (error) {
      this.timers.retry(id);
      throw error;
    }
  }
}
