import type { Verdict } from "@bvs/shared/protocol/errors";
import { ok } from "@bvs/shared/result";
import type { SerialQueue } from "../runtime/serial-queue.ts";

/** A copy in memory of an append-only log. It may be behind the store, and can be dropped at any time. */
export interface CachedLog<State> {
  readonly id: string;
  /** What the log adds up to: another object after each change. */
  readonly state: State;
  /** Spares this process from racing itself. The log's key is what settles a race. */
  readonly queue: SerialQueue;
  /** Reads what the store has gained since the last time, and nothing older. */
  catchUp(): Promise<void>;
}

/** One request to a log. */
export interface Request<State, Append> {
  /** What to append; null if the request changes nothing. */
  judge(state: State): Verdict<Append | null> | Promise<Verdict<Append | null>>;
  /** Returns false if the request must be judged again, as when another writer got there first. */
  append(append: Append, state: State): Promise<boolean>;
}

/** A race can also be lost on another log in the same transaction, but not for ever. */
const MAX_UNEXPLAINED_LOSSES = 20;
const DONE = ok(null);

/** The one way in which a log grows: judge, append, and after losing a race catch up and judge again. */
export function settle<State, Append>(log: CachedLog<State>, request: Request<State, Append>): Promise<Verdict<null>> {
  return log.queue.run(async () => {
    for (let caughtUp = false, losses = 0; losses < MAX_UNEXPLAINED_LOSSES; caughtUp = true) {
      const { state } = log;
      const judged = request.judge(state);
      const ruling = judged instanceof Promise ? await judged : judged;
      const append = ruling.ok ? ruling.value : null;
      if (append !== null && (await request.append(append, state))) return DONE;
      // Memory may be behind the store, and only the store's word makes a refusal final.
      if (append !== null || !caughtUp) await log.catchUp();
      if (append === null && (caughtUp || log.state === state)) return ruling.ok ? DONE : ruling;
      if (log.state === state) losses++;
    }
    throw new Error(`The log ${log.id} keeps losing a race that nobody wins.`);
  });
}
