import type { Time } from "@bvs/shared/time";

export const HEARTBEAT_MS = 1000;
/** How far uptime runs on after the last heartbeat that was stored. */
const GRACE_MS = 3000;

/**
 * For how long the service has been able to take moves, over its whole life. Game clocks run on this, so a crash,
 * a sleeping laptop or a failing store costs nobody time, and no game needs mending afterwards.
 */
export class Uptime {
  private beatAt: number;
  /** What other servers have put this one forward by. */
  private lead = 0;

  constructor(
    private atBeat: number,
    private readonly time: Time,
    private readonly save: (ms: number) => Promise<void>,
  ) {
    this.beatAt = time.now();
  }

  now(): number {
    return Math.floor(this.lead + this.atBeat + Math.min(this.time.now() - this.beatAt, GRACE_MS));
  }

  async beat(): Promise<void> {
    const beatAt = this.time.now();
    const atBeat = this.atBeat + Math.min(beatAt - this.beatAt, GRACE_MS);
    await this.save(Math.floor(this.lead + atBeat));
    this.atBeat = atBeat;
    this.beatAt = beatAt;
  }

  /** Servers that share a store keep to the furthest uptime among them. */
  keepUpWith(other: number): void {
    this.lead += Math.max(0, other - this.now());
  }

  /** Whether heartbeats are reaching the store. */
  isRunning(): boolean {
    return this.time.now() - this.beatAt < GRACE_MS;
  }
}
