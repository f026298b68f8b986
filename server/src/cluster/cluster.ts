import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Time } from "@bvs/shared/time";

/** A player who is connected, or with a game's id one who has that game open. */
export type Presence = PlayerId | `${PlayerId} ${GameId}`;

/** What servers tell each other. All of it may be lost: the store holds whatever matters. */
export interface Gossip {
  readonly from: string;
  /** Games whose logs have grown. */
  readonly grown: GameId[];
  readonly assigned: [PlayerId, GameId][];
  readonly renamed: PlayerId[];
  /** Who came and who went, in order. */
  readonly changes: [Presence, boolean][];
  /** Now and then: everyone who is there. */
  everyone?: Presence[];
  uptime?: number;
}

export interface Bus {
  readonly isUp: () => boolean;
  readonly publish: (gossip: Gossip) => void;
}

export const ROLL_CALL_MS = 4000;
/** A server that has missed this many roll calls is taken for dead, and its players for gone. */
const SILENCE_MS = 3 * ROLL_CALL_MS;

/** The other servers, as far as this one has heard. Without a bus there are none, and it does nothing. */
export class Cluster {
  private bus: Bus | null = null;
  private outgoing: Gossip | null = null;
  private readonly others = new Map<string, { present: Set<Presence>; heardAt: number }>();

  constructor(
    private readonly name: string,
    private readonly time: Time,
  ) {}

  connect(bus: Bus): void {
    this.bus = bus;
  }

  /** The message that leaves at the end of this turn of the event loop; null if nobody would hear it. */
  get mail(): Gossip | null {
    const { bus } = this;
    if (!bus?.isUp()) return null;
    if (!this.outgoing) {
      const gossip = { from: this.name, grown: [], assigned: [], renamed: [], changes: [] };
      this.outgoing = gossip;
      setImmediate(() => {
        this.outgoing = null;
        bus.publish(gossip);
      });
    }
    return this.outgoing;
  }

  /** While the bus is down, nobody can be shown to be absent. */
  get isDeaf(): boolean {
    return this.bus?.isUp() === false;
  }

  knows(server: string): boolean {
    return this.others.has(server);
  }

  has(presence: Presence): boolean {
    for (const { present } of this.others.values()) if (present.has(presence)) return true;
    return false;
  }

  /** Takes in who is on another server, and returns whose presence that changed. */
  hear({ from, changes, everyone }: Gossip): Presence[] {
    const before = this.others.get(from)?.present ?? new Set<Presence>();
    const present = everyone ? new Set(everyone) : before;
    this.others.set(from, { present, heardAt: this.time.now() });
    const differing = everyone
      ? [...everyone.filter((one) => !before.has(one)), ...[...before].filter((one) => !present.has(one))]
      : [];
    for (const [presence, there] of changes) {
      if (there) present.add(presence);
      else present.delete(presence);
    }
    return [...differing, ...changes.map(([presence]) => presence)];
  }

  /** Drops the servers that have gone silent, and returns who was on them. */
  forgetSilent(): Presence[] {
    const silent = [...this.others].filter(([, { heardAt }]) => this.time.now() - heardAt > SILENCE_MS);
    if (this.isDeaf) return [];
    for (const [name] of silent) this.others.delete(name);
    return silent.flatMap(([, { present }]) => [...present]);
  }
}
