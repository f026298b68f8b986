import type { CachedLog } from "./cached-log.ts";

export interface CachePolicy<Log> {
  /** Null if there is no such log. */
  load(id: string): Promise<Log | null>;
  /** For how long it stays in memory after its last use. */
  keepMs(log: Log): number;
  now(): number;
}

/** The logs of one kind that are in memory. */
export class LogCache<Log extends CachedLog<unknown>> {
  private readonly loaded = new Map<string, { readonly log: Log; usedAt: number }>();
  private readonly loading = new Map<string, Promise<Log | null>>();

  constructor(private readonly policy: CachePolicy<Log>) {}

  get size(): number {
    return this.loaded.size;
  }

  has(id: string): boolean {
    return this.loaded.has(id) || this.loading.has(id);
  }

  all(): Log[] {
    return Array.from(this.loaded.values(), ({ log }) => log);
  }

  /** Null if there is no such log. `load` is for a caller who has just stored it, and need not read it back. */
  open(id: string, load: CachePolicy<Log>["load"] = this.policy.load): Log | Promise<Log | null> {
    const entry = this.loaded.get(id);
    if (entry) {
      entry.usedAt = this.policy.now();
      return entry.log;
    }
    const loading = this.loading.get(id) ?? this.keep(id, load(id));
    this.loading.set(id, loading);
    return loading;
  }

  /** Drops the logs that nobody has used lately, and returns their ids. */
  evictIdle(): string[] {
    const now = this.policy.now();
    const idle: string[] = [];
    for (const [id, { log, usedAt }] of this.loaded) {
      if (now - usedAt < this.policy.keepMs(log) || log.queue.busy) continue;
      this.loaded.delete(id);
      idle.push(id);
    }
    return idle;
  }

  private async keep(id: string, loading: Promise<Log | null>): Promise<Log | null> {
    try {
      const log = await loading;
      if (log) this.loaded.set(id, { log, usedAt: this.policy.now() });
      return log;
    } finally {
      this.loading.delete(id);
    }
  }
}
