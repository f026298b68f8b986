import type { Cancel, Time } from "@bvs/shared/time";

export const SWEEP_MS = 1000;
export const RETRY_MS = 1000;
const SWEEP_BATCH = 500;

/** What the server owes the logs of one kind. It follows from each log, so it can be done twice, or on any server. */
export interface Job {
  /** Does what is owed, and returns how soon to look again; null leaves that to the sweep. */
  run(id: string): Promise<number | null>;
  onFailure(id: string, error: unknown): void;
}

/** Runs a job for each log by itself, so that a slow or failing one holds up no other. */
export class OwedWork {
  private readonly timers = new Map<string, Cancel>();
  private readonly running = new Set<string>();
  private readonly failing = new Set<string>();
  private stopped = false;

  constructor(
    private readonly job: Job,
    private readonly time: Time,
  ) {}

  /** Replaces the log's timer. Null takes it away. */
  runAfter(id: string, ms: number | null): void {
    this.timers.get(id)?.();
    this.timers.delete(id);
    if (ms === null || this.stopped) return;
    const cancel = this.time.after(ms, () => {
      this.timers.delete(id);
      void this.run(id);
    });
    this.timers.set(id, cancel);
  }

  /** Starts what the store says is due and no timer holds, as after a restart. It waits for none of it. */
  async sweep(due: (limit: number) => Promise<readonly string[]>): Promise<void> {
    // Jobs that are stuck stay at the head of the list, and must not use up the batch.
    for (const id of await due(SWEEP_BATCH + this.running.size + this.failing.size)) void this.run(id);
  }

  stop(): void {
    this.stopped = true;
    for (const id of this.timers.keys()) this.runAfter(id, null);
  }

  private async run(id: string): Promise<void> {
    if (this.stopped || this.running.has(id)) return;
    this.runAfter(id, null);
    this.running.add(id);
    try {
      const againInMs = await this.job.run(id);
      if (againInMs !== null) this.runAfter(id, againInMs);
      this.failing.delete(id);
    } catch (error) {
      if (!this.stopped && !this.failing.has(id)) this.job.onFailure(id, error);
      this.failing.add(id);
      this.runAfter(id, RETRY_MS);
    } finally {
      this.running.delete(id);
    }
  }
}
