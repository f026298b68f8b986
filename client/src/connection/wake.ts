import type { Cancel } from "@bvs/shared/time";

/** Calls `action` when the page is seen again or the network is back: a sleeping phone's timers stand still. */
export function onWake(action: () => void): Cancel {
  const wake = (): void => {
    if (!document.hidden) action();
  };
  document.addEventListener("visibilitychange", wake);
  addEventListener("online", action);
  return () => {
    document.removeEventListener("visibilitychange", wake);
    removeEventListener("online", action);
  };
}
