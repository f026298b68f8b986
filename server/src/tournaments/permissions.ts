import type { Refusal } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { type Failure, fail } from "@bvs/shared/result";
import { hashSecret } from "../players/players.ts";
import { entrantOf } from "./entrant.ts";
import type { TournamentState } from "./state.ts";

/** What someone is to a tournament. A device that is `replaced` has lost its seat to another. */
export type Relation = "host" | "active" | "withdrawn" | "removed" | "projector" | "replaced" | "outsider";

interface Permission {
  readonly allows: readonly Relation[];
  /** What the others are told. */
  readonly refusal: Failure<Refusal>;
  readonly refusalFor?: Partial<Record<Relation, Failure<Refusal>>>;
}

const HOSTS_ONLY = fail("forbidden", "Only the tournament's host can do that.");
const MEMBERS_ONLY = fail(
  "forbidden",
  "Only the host and the entrants can see this tournament. Join it with its code.",
);
const SEAT_MOVED = fail("forbidden", "This seat has moved to another device. If that is wrong, tell your teacher.");
const NOT_PLAYING = fail("forbidden", "You are not playing in this tournament.");
const REMOVED = fail("forbidden", "The teacher removed you from this tournament, and can let you back in.");
const IS_HOST = fail("conflict", "You are this tournament's host. To play, join from another browser.");
const IS_STUDENT = fail("conflict", "This device is in the tournament as a student. Open the link in another browser.");
const OLD_LINK = fail("forbidden", "This projector link is wrong, or a newer one has replaced it.");

const HOST: Permission = { allows: ["host"], refusal: HOSTS_ONLY };

/** Who may do what, and see what. Whoever a line does not name is refused. */
const PERMISSIONS = {
  "see-door": { allows: ["host", "active", "withdrawn", "removed", "replaced", "outsider"], refusal: MEMBERS_ONLY },
  "see-tournament": { allows: ["host", "active", "withdrawn"], refusal: MEMBERS_ONLY },
  "see-own-entry": {
    allows: ["active", "withdrawn", "removed"],
    refusal: MEMBERS_ONLY,
    refusalFor: { replaced: SEAT_MOVED },
  },
  "see-projector": { allows: ["host", "projector"], refusal: OLD_LINK },
  "see-desk": HOST,
  "see-results": HOST,
  "see-real-names": HOST,

  join: { allows: ["outsider", "replaced", "active", "withdrawn"], refusal: REMOVED, refusalFor: { host: IS_HOST } },
  "start-game": { allows: ["active"], refusal: NOT_PLAYING },
  withdraw: { allows: ["active", "withdrawn"], refusal: HOSTS_ONLY },
  "say-not-me": { allows: ["active", "withdrawn"], refusal: NOT_PLAYING },
  "use-desk-key": { allows: ["outsider", "replaced", "host"], refusal: IS_STUDENT },

  "start-round": HOST,
  "change-settings": HOST,
  "set-class-list": HOST,
  "change-entrant": HOST,
  decide: HOST,
  end: HOST,
  copy: HOST,
  delete: HOST,
  "make-desk-key": HOST,
  "make-projector-key": HOST,
  "remove-hosts": HOST,
} as const satisfies Record<string, Permission>;

export type Action = keyof typeof PERMISSIONS;

export function relationOf(state: TournamentState, player: PlayerId | null, projectorKey?: string): Relation {
  if (player !== null && state.hosts.includes(player)) return "host";
  if (projectorKey && hashSecret(projectorKey) === hashSecret(state.projectorKey)) return "projector";
  const entrant = entrantOf(state, player);
  if (entrant) return entrant.status;
  const hadSeat = state.entrants.some(
    ({ formerPlayers, discarded }) => !discarded && formerPlayers.includes(player ?? ""),
  );
  return hadSeat ? "replaced" : "outsider";
}

/** Null if it is allowed. */
export function refusalOf(relation: Relation, action: Action): Failure<Refusal> | null {
  const { allows, refusal, refusalFor }: Permission = PERMISSIONS[action];
  return allows.includes(relation) ? null : (refusalFor?.[relation] ?? refusal);
}

export function may(relation: Relation, action: Action): boolean {
  return refusalOf(relation, action) === null;
}
