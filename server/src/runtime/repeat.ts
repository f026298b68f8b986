import type { Cancel } from "@bvs/shared/time";
import type { Environment } from "./environment.ts";

/** Runs a chore again and again, one run at a time. A spell of failures is logged once. */
export function repeat({ time, log }: Environment, name: string, pauseMs: number, chore: () => Promise<void>): Cancel {
  let cancel = time.after(pauseMs, run);
  let stopped = false;
  let failing = false;

  async function run(): Promise<void> {
    try {
      await chore();
      if (failing) log.warn({ chore: name }, "chore works again");
      failing = false;
    } catch (err) {
      if (!failing && !stopped) log.error({ err, chore: name }, "chore failed");
      failing = true;
    }
    if (!stopped) cancel = time.after(pauseMs, run);
  }

  return () => {
    stopped = true;
    cancel();
  };
}
