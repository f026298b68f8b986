import type { IllegalMove } from "../game/play.ts";
import type { Failure, Problem, Result } from "../result.ts";

export type RefusalCode =
  | "bad-request"
  | "unauthorized"
  | "forbidden"
  | "not-found"
  | "conflict"
  | "rate-limited"
  | "unavailable"
  | "seat-taken"
  | "not-a-player"
  | "not-started"
  | "wrong-ply"
  | "not-your-turn"
  | IllegalMove["code"];

export type Refusal = Problem<RefusalCode>;

/** What the server's services return. */
export type Verdict<T> = Result<T, Refusal>;

/** What a socket request is acknowledged with. */
export type Ack<T> = ({ readonly ok: true } & T) | Failure<Refusal>;

/** Whether the same request may well succeed a little later. */
export function isPassing({ code }: Refusal): boolean {
  return code === "unavailable" || code === "rate-limited";
}
