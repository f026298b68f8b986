import type { BotName } from "@bvs/shared/bots/names";
import type { Position } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { GameId } from "@bvs/shared/protocol/game";
import type { Cancel } from "@bvs/shared/time";
import type { Environment } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";
import type { GameStore } from "../store/game-store.ts";
import type { Arbiter } from "./arbiter.ts";
import { botId } from "./bot-seats.ts";
import { dueAt } from "./deadlines.ts";
import { judgeMove, NOTHING_NEW } from "./judge.ts";
import type { Room } from "./room.ts";
import type { Rooms } from "./rooms.ts";
import { botToMove } from "./state.ts";

export type Thinker = (bot: BotName, position: Position, seed: number) => Promise<Move>;

export const SWEEP_MS = 1000;
const RETRY_MS = 1000;
/** The sweep leaves this long to the timer of whichever process made the last move. */
const SWEEP_PATIENCE_MS = 500;
const SWEEP_BATCH = 500;

/** Does what the server owes its games: bots' moves and deadlines. Timers make it prompt; the sweep makes it sure. */
export class Caretaker {
  private readonly timers = new Map<GameId, Cancel>();
  private readonly tending = new Set<GameId>();
  private stopped = false;

  constructor(
    private readonly rooms: Rooms,
    private readonly arbiter: Arbiter,
    private readonly store: GameStore,
    private readonly uptime: Uptime,
    private readonly think: Thinker,
    private readonly environment: Environment,
  ) {}

  /** Call it whenever a room may have changed. */
  schedule(room: Room): void {
    const due = dueAt(room.state);
    if (due === null) this.cancel(room.id);
    // While uptime stands still, a deadline a moment away would otherwise be tried without pause.
    else this.tendAfter(room.id, Math.max(due - this.uptime.now(), this.uptime.isRunning() ? 0 : RETRY_MS));
  }

  /** After a failure nobody knows whether the append was stored, so look again until the store answers. */
  retry(id: GameId): void {
    this.tendAfter(id, RETRY_MS);
  }

  async sweep(): Promise<void> {
    for (const id of this.rooms.evictIdle()) this.cancel(id);
    for (const id of await this.store.due(this.uptime.now() - SWEEP_PATIENCE_MS, SWEEP_BATCH)) void this.tend(id);
  }

  stop(): void {
    this.stopped = true;
    for (const id of this.timers.keys()) this.cancel(id);
  }

  private cancel(id: GameId): void {
    this.timers.get(id)?.();
    this.timers.delete(id);
  }

  private tendAfter(id: GameId, ms: number): void {
    this.cancel(id);
    if (this.stopped) return;
    this.timers.set(
      id,
      this.environment.time.after(ms, () => void this.tend(id)),
    );
  }

  private async tend(id: GameId): Promise<void> {
    if (this.stopped || this.tending.has(id)) return;
    this.cancel(id);
    this.tending.add(id);
    try {
      const room = await this.rooms.open(id);
      if (!room) return;
      await this.arbiter.settle(room, () => NOTHING_NEW);
      await this.playBot(room);
      this.schedule(room);
    } catch (err) {
      if (!this.stopped && this.uptime.isRunning()) this.environment.log.error({ err, game: id }, "owed work failed");
      this.retry(id);
    } finally {
      this.tending.delete(id);
    }
  }

  private async playBot(room: Room): Promise<void> {
    const { state } = room;
    const bot = botToMove(state);
    if (!bot || (dueAt(state) ?? 0) > this.uptime.now()) return;
    const servers = await this.think(bot, state.position, state.seed);
    const ply = state.position.moves.length;
    const verdict = await this.arbiter.settle(room, (latest) => judgeMove(latest, botId(bot), ply, servers));
    if (!verdict.ok && room.state === state) throw new Error(`${bot} moved illegally: ${verdict.error.message}`);
  }
}
