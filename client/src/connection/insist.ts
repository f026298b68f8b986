import { type Ack, isPassing } from "@bvs/shared/protocol/errors";
import type { Answers, Payload, RequestName } from "@bvs/shared/protocol/socket";
import type { Cancel, Time } from "@bvs/shared/time";
import type { Transport } from "./transport.ts";

const ANSWER_MS = 3000;
const FIRST_BACK_OFF_MS = 500;
const LONGEST_BACK_OFF_MS = 8000;

export function backOffMs(failures: number): number {
  return Math.min(FIRST_BACK_OFF_MS * 2 ** failures, LONGEST_BACK_OFF_MS);
}

/** Sends a request that is safe to repeat until it gets a final answer, and calls `done` once with that. */
export function insist<Name extends RequestName>(
  { transport, time }: { readonly transport: Transport; readonly time: Time },
  name: Name,
  payload: Payload<Name>,
  done: (ack: Ack<Answers[Name]>) => void,
): Cancel {
  let over = false;
  let cancelRetry: Cancel | undefined;

  function attempt(failures: number): void {
    const retryAfter = (ms: number): void => {
      cancelRetry?.();
      cancelRetry = time.after(ms + backOffMs(failures), () => attempt(failures + 1));
    };
    retryAfter(ANSWER_MS);
    if (!transport.connected) return;
    transport.request(name, payload, (ack) => {
      if (over) return;
      if (!ack.ok && isPassing(ack.error)) {
        retryAfter(0);
        return;
      }
      cancel();
      done(ack);
    });
  }

  function cancel(): void {
    over = true;
    cancelRetry?.();
  }

  attempt(0);
  return cancel;
}
