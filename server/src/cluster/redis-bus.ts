import { randomUUID } from "node:crypto";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { StoreError } from "../store/errors.ts";
import { withoutSecrets } from "../store/postgres-pool.ts";
import type { Bus, Cluster, Hints } from "./cluster.ts";

const PROBE_MS = 1000;
/** The bus is down once no message that this server sent so recently has come back to it. */
const DOWN_AFTER_MS = 3000;
/** Connections that carry nothing for this long are replaced: after a failover, new ones may work. */
const REPLACE_AFTER_MS = 5000;
const START_PATIENCE_MS = 10_000;
const RETRY_MS = 300;
const NO_ANSWER = "no answer";

interface Message {
  readonly sender: string;
  /** By the sender's own clock. */
  readonly sentAt: number;
  /** Absent from a probe. */
  readonly hints?: Hints;
}

/** One Redis channel, on which every server hears every message, its own included. */
export class RedisBus implements Bus {
  private readonly name = randomUUID();
  private readonly publisher: Redis;
  private readonly listener: Redis;
  private cluster: Cluster | undefined;
  private probing: NodeJS.Timeout | undefined;
  private lastEchoSentAt = Number.NEGATIVE_INFINITY;
  private connectedAt = performance.now();
  private cause = NO_ANSWER;
  private onOutcome = (): void => {};

  /** `database` keeps apart the servers of different databases that share one Redis. */
  static async open(url: string, database: string): Promise<RedisBus> {
    const bus = new RedisBus(url, `bvs:${database}`);
    await new Promise<void>((resolve) => {
      bus.onOutcome = resolve;
      setTimeout(resolve, START_PATIENCE_MS).unref();
    });
    if (bus.isUp()) return bus;
    bus.close();
    const advice = bus.cause.startsWith("NOPERM")
      ? 'Its user must be able to publish and subscribe: give it the rights "&bvs:* +publish +subscribe"'
      : "Check --redis-url";
    throw new StoreError(`Cannot use Redis at ${withoutSecrets(url)} (${bus.cause}). ${advice}.`);
  }

  private constructor(
    url: string,
    private readonly channel: string,
  ) {
    // Nothing is kept to be sent later, when it would be stale.
    const options = {
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      autoResubscribe: false,
      enableReadyCheck: false,
      retryStrategy: () => RETRY_MS,
    };
    this.publisher = new Redis(url, options).on("error", this.fail).on("ready", () => this.publish());
    this.listener = new Redis(url, options)
      .on("error", this.fail)
      .on("ready", () => this.listener.subscribe(channel).then(() => this.publish(), this.fail))
      .on("message", (_channel, text) => this.receive(text));
  }

  attach(cluster: Cluster, log: Logger): void {
    let wasUp = true;
    this.probing = setInterval(() => {
      const isUp = this.isUp();
      if (isUp && !wasUp) log.warn("Redis is back");
      if (wasUp && !isUp) log.warn({ cause: this.cause }, "Redis is down; moves between servers will be slow");
      wasUp = isUp;
      this.replaceSilentConnections();
      this.publish();
    }, PROBE_MS);
    this.cluster = cluster;
    this.lastEchoSentAt = performance.now();
    cluster.connect(this);
  }

  isUp(): boolean {
    return performance.now() - this.lastEchoSentAt < DOWN_AFTER_MS;
  }

  publish(hints?: Hints): void {
    if (this.publisher.status !== "ready") return;
    const message: Message = { sender: this.name, sentAt: performance.now(), hints };
    this.publisher.publish(this.channel, JSON.stringify(message)).catch(this.fail);
  }

  close(): void {
    clearInterval(this.probing);
    this.publisher.disconnect();
    this.listener.disconnect();
  }

  private receive(text: string): void {
    const message = parse(text);
    if (message?.sender === this.name) {
      this.lastEchoSentAt = message.sentAt;
      this.cause = NO_ANSWER;
      this.onOutcome();
    } else if (message?.hints) this.cluster?.hear(message.hints);
  }

  private replaceSilentConnections(): void {
    if (performance.now() - Math.max(this.lastEchoSentAt, this.connectedAt) < REPLACE_AFTER_MS) return;
    this.connectedAt = performance.now();
    for (const client of [this.publisher, this.listener]) client.stream?.destroy();
  }

  private readonly fail = ({ message, code }: NodeJS.ErrnoException): void => {
    this.cause = message || code || this.cause;
    this.onOutcome();
  };
}

/** Null for what another program has put on the channel. */
function parse(text: string): Message | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
