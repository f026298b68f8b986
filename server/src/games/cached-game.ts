import { type ByRole, byRole, roleAt } from "@bvs/shared/game/rules";
import { type Game, type GameId, hasEnded } from "@bvs/shared/protocol/game";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import type { Cluster } from "../cluster/cluster.ts";
import type { CachedLog } from "../event-log/cached-log.ts";
import type { Peer } from "../players/peers.ts";
import { SerialQueue } from "../runtime/serial-queue.ts";
import type { Uptime } from "../runtime/uptime.ts";
import type { EventRow } from "../store/game-store.ts";
import type { Store } from "../store/store.ts";
import type { Audiences } from "./audiences.ts";
import type { GameEvent } from "./events.ts";
import { playersOf } from "./rows.ts";
import { firstState, type GameState, nextState } from "./state.ts";
import { clockView, gameView } from "./view.ts";

export interface GameContext {
  readonly store: Store;
  readonly uptime: Uptime;
  readonly audiences: Audiences;
  readonly cluster: Cluster;
}

/** A stored event, and the game after it. */
export interface Step {
  readonly event: GameEvent;
  readonly state: GameState;
}

/** A game in memory: a cache of its log that tells the audience whatever it learns, in order and once. */
export class CachedGame implements CachedLog<GameState> {
  readonly queue = new SerialQueue();
  private players: ByRole<Player | null> = { builder: null, scheduler: null };

  private constructor(
    public state: GameState,
    private readonly context: GameContext,
  ) {}

  /** For a game that was stored just now, which need not be read back. */
  static async from(state: GameState, context: GameContext): Promise<CachedGame> {
    const game = new CachedGame(state, context);
    await game.loadPlayers();
    return game;
  }

  static async load(id: GameId, context: GameContext): Promise<CachedGame | null> {
    const [first, ...rest] = await context.store.games.events(id, 0);
    if (!first) return null;
    const game = await CachedGame.from(firstState(id, JSON.parse(first.event), first.uptime), context);
    // An audience that outlived the last copy in memory has heard the start of the log already.
    const heard = (context.audiences.told(id) ?? Number.POSITIVE_INFINITY) - 1;
    game.state = game.stepsFor(rest.slice(0, heard)).at(-1)?.state ?? game.state;
    game.advance(game.stepsFor(rest.slice(heard)));
    return game;
  }

  get id(): GameId {
    return this.state.id;
  }

  view(): Game {
    const { audiences, uptime } = this.context;
    const absentMs = byRole((role) => audiences.absentMs(this.id, this.state.seats[role]));
    const players = byRole((role) => (this.state.seats[role] ? this.players[role] : null));
    return gameView(this.state, players, absentMs, uptime.now());
  }

  async loadPlayers(): Promise<void> {
    this.players = playersOf(this.id, await this.context.store.games.seatsIn(this.id));
  }

  /** Call it in the queue. */
  async catchUp(): Promise<void> {
    const steps = this.stepsFor(await this.context.store.games.events(this.id, this.state.seq));
    if (steps.some(({ event }) => event.type === "seated" || event.type === "reseated")) await this.loadPlayers();
    this.advance(steps);
  }

  /** Takes in stored events. `mover` sent the move among them, and hears of it in its acknowledgement. */
  advance(steps: readonly Step[], mover?: Peer): void {
    const { audiences, uptime } = this.context;
    const { id } = this;
    let news: "game:changed" | "game:updated" | null = null;
    for (const { event, state } of steps) {
      const changed = state.status !== this.state.status;
      this.state = state;
      // A puzzle's page shows the rest when asked, so it comes with the end and not move by move.
      if (event.type === "moved" && state.decidedAt === null) {
        const ply = state.position.moves.length - 1;
        const moved = { id, ply, servers: event.servers, clock: clockView(state, uptime.now()) };
        audiences.markSeen(id, state.seats[roleAt(ply)] as PlayerId);
        audiences.send(id, "game:moved", moved, mover);
      }
      // A start is told before the moves that follow it; an end waits, so that it can name the next game.
      if (changed && !hasEnded(state)) this.announce("game:changed");
      else if (changed) news = "game:changed";
      else if (event.type !== "moved") news ??= "game:updated";
    }
    audiences.markTold(id, this.state.seq);
    if (news) this.announce(news);
  }

  announce(name: "game:changed" | "game:updated", except?: Peer): void {
    this.context.audiences.send(this.id, name, { game: this.view() }, except);
  }

  private stepsFor(rows: readonly EventRow[]): Step[] {
    let { state } = this;
    return rows.map((row) => {
      const event: GameEvent = JSON.parse(row.event);
      state = nextState(state, event, row.uptime);
      return { event, state };
    });
  }
}
