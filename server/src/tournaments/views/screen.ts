import type { Payload } from "@bvs/shared/protocol/socket";
import type { Viewed } from "../access.ts";
import type { Now } from "../now.ts";
import type { Action } from "../permissions.ts";
import type { LiveSources } from "./live-games.ts";

export type WatchRequest = Payload<"tournament:watch">;

export interface Look<View> {
  /** Cheap, and differs whenever the view would. */
  readonly version: string;
  view(now: Now): View;
}

/** A page that follows a tournament over its socket. */
export interface Screen<View> {
  readonly action: Action;
  look(viewed: Viewed, request: WatchRequest, sources: LiveSources): Promise<Look<View>>;
}
