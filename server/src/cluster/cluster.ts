import type { QuestionNews } from "@bvs/shared/protocol/debrief";
import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Notice } from "@bvs/shared/protocol/tournament";
import { type Environment, newId } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";

/** A player who is connected, or with a game's id one who has that game open. */
export type Presence = PlayerId | `${PlayerId} ${GameId}`;

/** What servers tell each other. All of it may be lost: the store holds whatever matters. */
export interface Hints {
  readonly from: string;
  /** Games whose logs have grown. */
  readonly grown: GameId[];
  readonly assigned: [PlayerId, GameId][];
  readonly notices: [PlayerId, Notice][];
  readonly questions: [readonly PlayerId[], QuestionNews][];
  readonly renamed: PlayerId[];
  /** Who came and who went, in order. */
  readonly changes: [Presence, boolean][];
  /** Some student's token has stopped working. */
  revoked?: true;
  /** Now and then: everyone who is there. */
  everyone?: Presence[];
  uptime?: number;
}

export interface Bus {
  /** Whether this server is hearing its own messages. */
  isUp(): boolean;
  publish(hints: Hints): void;
}

/** A service's part in the cluster. */
export interface Subscriber {
  /** Who is on this server. */
  present(): Iterable<Presence>;
  hear(hints: Hints): unknown;
  presenceChanged?(changed: readonly Presence[]): unknown;
}

export const ROLL_CALL_MS = 4000;
/** A server that has missed this many roll calls is taken for dead, and its players for gone. */
const SILENCE_MS = 3 * ROLL_CALL_MS;
const UNHEARD_SERVER =
  "another server is using this database, and cannot be heard; give every server --redis-url, for one Redis that all can reach";

/** The other servers, as far as this one has heard. Without a bus it hears of none. */
export class Cluster {
  private readonly name: string;
  private bus: Bus | null = null;
  private outgoing: Hints | null = null;
  private readonly subscribers: Subscriber[] = [];
  private readonly others = new Map<string, { present: Set<Presence>; listedAt: number }>();
  /** Whether the last roll call missed a server that is using the store. */
  private missesOne = false;

  constructor(
    private readonly uptime: Uptime,
    private readonly environment: Environment,
  ) {
    this.name = newId(environment);
  }

  connect(bus: Bus): void {
    this.bus = bus;
    this.answerRoll();
  }

  subscribe(subscriber: Subscriber): void {
    this.subscribers.push(subscriber);
  }

  /** The hints that leave at the end of this turn of the event loop; null if nobody would hear them. */
  get outbox(): Hints | null {
    const { bus } = this;
    if (!bus?.isUp()) return null;
    if (!this.outgoing) {
      const hints = { from: this.name, grown: [], assigned: [], notices: [], questions: [], renamed: [], changes: [] };
      this.outgoing = hints;
      setImmediate(() => {
        this.outgoing = null;
        bus.publish(hints);
      });
    }
    return this.outgoing;
  }

  /** While any server cannot be heard, nobody can be shown to be absent. */
  get isDeaf(): boolean {
    return this.missesOne || this.bus?.isUp() === false;
  }

  has(presence: Presence): boolean {
    for (const { present } of this.others.values()) if (present.has(presence)) return true;
    return false;
  }

  /** Takes in another server's hints, and hands them to the subscribers. */
  hear(hints: Hints): void {
    if (hints.everyone && !this.others.has(hints.from)) this.answerRoll();
    if (hints.uptime !== undefined) this.uptime.keepUpWith(hints.uptime);
    const changed = this.notePresence(hints);
    const work = this.subscribers.flatMap((subscriber) => [
      subscriber.presenceChanged?.(changed),
      subscriber.hear(hints),
    ]);
    Promise.all(work).catch((err) => this.environment.log.warn({ err }, "could not act on another server's news"));
  }

  /** Says who is here, and drops the servers that have gone silent, unless the store says that more are `running`. */
  async rollCall(running: number): Promise<void> {
    const { time, log } = this.environment;
    this.answerRoll();
    const silent = [...this.others].filter(([, { listedAt }]) => time.now() - listedAt > SILENCE_MS);
    const missesOne = running > this.others.size - silent.length;
    if (missesOne && !this.isDeaf) log.warn(UNHEARD_SERVER);
    this.missesOne = missesOne;
    if (this.isDeaf) return;
    for (const [name] of silent) this.others.delete(name);
    const gone = silent.flatMap(([, { present }]) => [...present]);
    await Promise.all(this.subscribers.map((subscriber) => subscriber.presenceChanged?.(gone)));
  }

  private answerRoll(): void {
    const { outbox } = this;
    if (!outbox) return;
    outbox.everyone = this.subscribers.flatMap((subscriber) => [...subscriber.present()]);
    outbox.uptime = this.uptime.now();
  }

  /** Returns whose presence the hints changed. */
  private notePresence({ from, changes, everyone }: Hints): Presence[] {
    const before = this.others.get(from)?.present ?? new Set<Presence>();
    const present = everyone ? new Set(everyone) : before;
    // Changes may have been lost, so a server counts as heard only by its whole list.
    if (everyone) this.others.set(from, { present, listedAt: this.environment.time.now() });
    const differing = everyone
      ? [...everyone.filter((one) => !before.has(one)), ...[...before].filter((one) => !present.has(one))]
      : [];
    for (const [presence, there] of changes) {
      if (there) present.add(presence);
      else present.delete(presence);
    }
    return [...differing, ...changes.map(([presence]) => presence)];
  }
}
