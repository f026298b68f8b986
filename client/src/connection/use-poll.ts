import { isPassing, type Refusal } from "@bvs/shared/protocol/errors";
import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "./api.ts";
import { token } from "./identity.ts";
import { connected } from "./socket.ts";
import { onWake } from "./wake.ts";

export interface Polled<T> {
  /** The latest answer, which stands while the network is down. */
  readonly value: T | null;
  /** By `performance.now()`. */
  readonly heardAt: number;
  readonly refusal: Refusal | null;
  refresh(): Promise<void>;
}

/** Asks a route now, after each reconnection, and every `everyMs` for as long as the page is seen. */
export function usePoll<T>(path: string | null, everyMs?: number): Polled<T> {
  const nothing = { path, value: null, heardAt: 0, refusal: null };
  const [state, setState] = useState<Omit<Polled<T>, "refresh"> & { readonly path: string | null }>(nothing);
  const order = useRef({ asked: 0, answered: 0 });

  async function refresh(): Promise<void> {
    if (path === null) return setState(nothing);
    const number = ++order.current.asked;
    const answer = await api<T>("GET", path);
    if (number < order.current.answered) return;
    order.current.answered = number;
    setState((before) => {
      if (answer.ok) return { path, value: answer.value, heardAt: performance.now(), refusal: null };
      return isPassing(answer.error) && before.path === path && before.value
        ? before
        : { ...nothing, refusal: answer.error };
    });
  }

  useEffect(() => {
    refresh();
    if (!everyMs || !connected.value) return undefined;
    const timer = setInterval(() => document.hidden || refresh(), everyMs);
    const stopWaking = onWake(refresh);
    return () => {
      clearInterval(timer);
      stopWaking();
    };
  }, [path, token.value, connected.value]);

  return { ...(state.path === path ? state : nothing), refresh };
}
