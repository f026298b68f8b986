import type { Verdict } from "@bvs/shared/protocol/errors";
import { ok } from "@bvs/shared/result";
import type { Draft } from "../games/game-writer.ts";
import type { TournamentEvent } from "./events.ts";

/** What a request comes to: events, and the new games that are stored with them. */
export interface Append {
  readonly events: readonly TournamentEvent[];
  readonly games?: readonly Draft[];
}

/** Null if the request changes nothing. */
export type Judged = Verdict<Append | null>;

export function append(...events: readonly TournamentEvent[]): Judged {
  return ok(events.length > 0 ? { events } : null);
}
