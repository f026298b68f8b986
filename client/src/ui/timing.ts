import { useEffect, useState } from "preact/hooks";

/** `performance.now()`, redrawn every `stepMs` while `ticking`. */
export function useNow(ticking: boolean, stepMs: number): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    if (!ticking) return undefined;
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), stepMs);
    return () => clearInterval(timer);
  }, [ticking, stepMs]);
  return performance.now();
}

/** Whether `condition` has held for a while. A hiccup is not worth a message. */
export function useLasting(condition: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    setLasted(false);
    if (!condition) return undefined;
    const timer = setTimeout(() => setLasted(true), 1500);
    return () => clearTimeout(timer);
  }, [condition]);
  return condition && lasted;
}
