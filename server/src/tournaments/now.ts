import type { Environment } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";

/** Deadlines go by the date. A round's time runs on uptime, as its games' clocks do. */
export interface Now {
  readonly date: number;
  readonly uptime: number;
}

export function nowIn({ environment, uptime }: { readonly environment: Environment; readonly uptime: Uptime }): Now {
  return { date: environment.date(), uptime: uptime.now() };
}
