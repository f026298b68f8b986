import type { Cancel, Time } from "@bvs/shared/time";

interface Timer {
  readonly at: number;
  readonly action: () => void;
}

/** Time that passes only when told to. */
export class ManualTime implements Time {
  private current = 0;
  private readonly timers = new Set<Timer>();

  /** `settle` waits for whatever a timer has set off, such as a write. */
  constructor(private readonly settle: () => Promise<void>) {}

  get pendingTimers(): number {
    return this.timers.size;
  }

  now(): number {
    return this.current;
  }

  after(ms: number, action: () => void): Cancel {
    const timer = { at: this.current + Math.max(0, ms), action };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Lets time pass, and runs each timer at its moment. */
  async advance(ms: number): Promise<void> {
    const end = this.current + ms;
    await this.settle();
    for (let due = this.earliest(end); due.length > 0; due = this.earliest(end)) {
      for (const timer of due) {
        this.current = Math.max(this.current, timer.at);
        if (this.timers.delete(timer)) timer.action();
      }
      await this.settle();
    }
    this.current = end;
  }

  /** Lets time pass with nothing running, as when a laptop sleeps. */
  jump(ms: number): void {
    this.current += ms;
  }

  private earliest(end: number): Timer[] {
    let at = end;
    for (const timer of this.timers) at = Math.min(at, timer.at);
    return [...this.timers].filter((timer) => timer.at === at);
  }
}
