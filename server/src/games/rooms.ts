import { type GameId, hasEnded } from "@bvs/shared/protocol/game";
import { Room, type RoomContext } from "./room.ts";
import { type GameState, runningClock } from "./state.ts";

export const EVICT_AFTER_MS = 60_000;
const EVICT_ENDED_AFTER_MS = 2000;

/** The games in memory. Any of them can be dropped at any time, and read again from the store. */
export class Rooms {
  private readonly loaded = new Map<GameId, { readonly room: Room; usedAt: number }>();
  private readonly loading = new Map<GameId, Promise<Room | null>>();

  constructor(private readonly context: RoomContext) {}

  get size(): number {
    return this.loaded.size;
  }

  has(id: GameId): boolean {
    return this.loaded.has(id) || this.loading.has(id);
  }

  all(): Room[] {
    return Array.from(this.loaded.values(), ({ room }) => room);
  }

  /** Null if there is no such game. `fresh` is the state of a game that the caller has just stored. */
  open(id: GameId, fresh?: GameState): Room | Promise<Room | null> {
    const entry = this.loaded.get(id);
    if (entry) {
      entry.usedAt = this.context.uptime.now();
      return entry.room;
    }
    const loading = this.loading.get(id) ?? this.load(id, fresh);
    this.loading.set(id, loading);
    return loading;
  }

  /** Drops the rooms that nobody has used lately, and returns their ids. */
  evictIdle(): GameId[] {
    const { uptime, audiences } = this.context;
    const now = uptime.now();
    const idle: GameId[] = [];
    for (const [id, { room, usedAt }] of this.loaded) {
      if (now - usedAt < (hasEnded(room.state) ? EVICT_ENDED_AFTER_MS : EVICT_AFTER_MS) || room.turns.busy) continue;
      // Someone who watches a clock should see it fall on time, not at the next sweep.
      if (runningClock(room.state) && audiences.told(id) !== null) continue;
      this.loaded.delete(id);
      idle.push(id);
    }
    return idle;
  }

  private async load(id: GameId, fresh: GameState | undefined): Promise<Room | null> {
    try {
      const room = await (fresh ? Room.from(fresh, this.context) : Room.load(id, this.context));
      if (room) this.loaded.set(id, { room, usedAt: this.context.uptime.now() });
      return room;
    } finally {
      this.loading.delete(id);
    }
  }
}
