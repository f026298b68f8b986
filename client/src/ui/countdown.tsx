import type { VNode } from "preact";
import { useNow } from "./timing.ts";
import { minutesFace } from "./wording.ts";

/** Whole seconds until `ms` after `heardAt`. */
export function Countdown(props: TimeLeftProps): VNode {
  return <>{Math.ceil(useMsLeft(props) / 1000)} s</>;
}

interface TimeLeftProps {
  readonly ms: number;
  readonly heardAt: number;
  readonly paused?: boolean;
}

export function useMsLeft({ ms, heardAt, paused }: TimeLeftProps): number {
  const now = useNow(!paused, 250);
  return Math.max(0, paused ? ms : ms + heardAt - now);
}

/** "12:05" */
export function TimeLeft(props: TimeLeftProps): VNode {
  return <>{minutesFace(Math.ceil(useMsLeft(props) / 1000))}</>;
}
