import type { Verdict } from "@bvs/shared/protocol/errors";
import { useEffect, useState } from "preact/hooks";
import { api } from "./api.ts";
import { token } from "./identity.ts";
import { connected } from "./socket.ts";

/** What a route answers; null until it has. It asks again after each reconnection. */
export function useApi<T>(path: string | null): Verdict<T> | null {
  const [loaded, setLoaded] = useState<{ readonly path: string; readonly answer: Verdict<T> } | null>(null);
  useEffect(() => {
    let wanted = true;
    if (path !== null) {
      api<T>("GET", path).then((answer) => {
        // What was loaded is worth more than the news that the network is down.
        if (wanted)
          setLoaded((before) => (!answer.ok && before?.path === path && before.answer.ok ? before : { path, answer }));
      });
    }
    return () => {
      wanted = false;
    };
  }, [path, token.value, connected.value]);
  return loaded?.path === path ? loaded.answer : null;
}
