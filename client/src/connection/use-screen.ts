import { isPassing, type Refusal } from "@bvs/shared/protocol/errors";
import type { Payload } from "@bvs/shared/protocol/socket";
import type { ScreenName, Screens } from "@bvs/shared/protocol/tournament-screens";
import { useEffect, useRef, useState } from "preact/hooks";
import { ask, connected, hello, transport } from "./socket.ts";

const RETRY_MS = 2000;

export interface Followed<View> {
  /** The latest that the server has said, which stands while the network is down. */
  readonly view: View | null;
  /** By `performance.now()`. */
  readonly heardAt: number;
  readonly refusal: Refusal | null;
  refresh(): Promise<void>;
}

type Shown<View> = Omit<Followed<View>, "refresh">;

const NOTHING = { view: null, heardAt: 0, refusal: null };

/** Follows a tournament's desk or projector: the whole of it on each connection, and after that what changes. */
export function useScreen<Name extends ScreenName>(
  request: Payload<"tournament:watch"> & { readonly screen: Name },
): Followed<Screens[Name]> {
  const [shown, setShown] = useState<Shown<Screens[Name]>>(NOTHING);
  const refresh = useRef(async (): Promise<void> => {});

  useEffect(() => {
    if (!connected.value) return undefined;
    let retry: number | undefined;
    let asked = 0;
    refresh.current = async () => {
      const number = ++asked;
      const answer = await ask("tournament:watch", request);
      if (number !== asked) return;
      if (answer.ok) setShown({ view: answer.value.view as Screens[Name], heardAt: performance.now(), refusal: null });
      else if (isPassing(answer.error)) retry = window.setTimeout(refresh.current, RETRY_MS);
      else setShown({ ...NOTHING, refusal: answer.error });
    };
    refresh.current();
    const stopListening = transport.on("tournament:changed", (change) => {
      if (change.id !== request.id || change.screen !== request.screen) return;
      if ("error" in change) setShown({ ...NOTHING, refusal: change.error });
      else
        setShown((was) => ({
          ...was,
          view: was.view && { ...was.view, ...change.changes },
          heardAt: performance.now(),
        }));
    });
    return () => {
      asked++;
      refresh.current = async () => {};
      clearTimeout(retry);
      stopListening();
      if (transport.connected) ask("tournament:unwatch", { id: request.id });
    };
    // Each connection brings a new greeting, however quickly it followed the last.
  }, [JSON.stringify(request), connected.value, hello.value]);

  return { ...shown, refresh: () => refresh.current() };
}
