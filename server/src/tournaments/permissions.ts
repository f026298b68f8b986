import type { Refusal } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { type Failure, fail } from "@bvs/shared/result";
import { hashSecret } from "../players/players.ts";
import { entrantOf, studentPlaying } from "./entrant.ts";
import type { TournamentState } from "./state.ts";

/**
 * What someone is to a tournament. A device that is `replaced` has lost its seat to another, and a `student` is in its
 * class and has not joined.
 */
export type Relation = "host" | "active" | "withdrawn" | "removed" | "projector" | "replaced" | "student" | "outsider";

interface Permission {
  readonly allows: readonly Relation[];
  /** What the others are told. */
  readonly refusal: Failure<Refusal>;
  readonly refusalFor?: Partial<Record<Relation, Failure<Refusal>>>;
  /** Those who are refused in a class's tournament, whatever else the line says. */
  readonly refusalInClass?: Partial<Record<Relation, Failure<Refusal>>>;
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

const STUDENTS_ONLY = fail(
  "forbidden",
  "This is for the students of one class. If you are one, enter your personal code first.",
);
const CLASS_DECIDES = fail("conflict", "This tournament has its class's students and teachers. Change them there.");
const WRONG_SIGN_IN = fail("conflict", "You joined with a personal code. If it is not yours, sign out.");

const HOST: Permission = { allows: ["host"], refusal: HOSTS_ONLY };
const HOST_WITHOUT_CLASS: Permission = { ...HOST, refusalInClass: { host: CLASS_DECIDES } };

/** Who may do what, and see what. Whoever a line does not name is refused. */
const PERMISSIONS = {
  "see-door": {
    allows: ["host", "active", "withdrawn", "removed", "replaced", "student", "outsider"],
    refusal: MEMBERS_ONLY,
    refusalInClass: { outsider: STUDENTS_ONLY },
  },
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
  "see-everyones-homework": HOST,

  join: {
    allows: ["outsider", "replaced", "student", "active", "withdrawn"],
    refusal: REMOVED,
    refusalFor: { host: IS_HOST },
    refusalInClass: { outsider: STUDENTS_ONLY, host: STUDENTS_ONLY },
  },
  "start-game": { allows: ["active"], refusal: NOT_PLAYING },
  "say-back": { allows: ["active"], refusal: NOT_PLAYING },
  withdraw: { allows: ["active", "withdrawn"], refusal: HOSTS_ONLY },
  "say-not-me": {
    allows: ["active", "withdrawn"],
    refusal: NOT_PLAYING,
    refusalInClass: { active: WRONG_SIGN_IN, withdrawn: WRONG_SIGN_IN },
  },
  answer: { allows: ["active", "withdrawn"], refusal: NOT_PLAYING },
  "use-desk-key": { allows: ["outsider", "replaced", "host"], refusal: IS_STUDENT },

  "start-round": HOST,
  "change-settings": HOST,
  "set-class-list": HOST_WITHOUT_CLASS,
  "change-entrant": HOST,
  "change-identity": HOST_WITHOUT_CLASS,
  extend: HOST,
  reset: HOST,
  decide: HOST,
  "lead-debrief": HOST,
  end: HOST,
  copy: HOST,
  delete: HOST,
  "make-desk-key": HOST_WITHOUT_CLASS,
  "make-projector-key": HOST,
  "remove-hosts": HOST_WITHOUT_CLASS,
} as const satisfies Record<string, Permission>;

export type Action = keyof typeof PERMISSIONS;

export function relationOf(state: TournamentState, player: PlayerId | null, projectorKey?: string): Relation {
  if (player !== null && state.hosts.includes(player)) return "host";
  if (projectorKey && hashSecret(projectorKey) === hashSecret(state.projectorKey)) return "projector";
  const entrant = entrantOf(state, player);
  if (entrant) return entrant.status;
  if (studentPlaying(state, player)) return "student";
  const hadSeat = state.entrants.some(
    ({ formerPlayers, discarded }) => !discarded && formerPlayers.includes(player ?? ""),
  );
  return hadSeat ? "replaced" : "outsider";
}

/** Null if it is allowed. */
export function refusalOf({ setup }: TournamentState, relation: Relation, action: Action): Failure<Refusal> | null {
  const { allows, refusal, refusalFor, refusalInClass }: Permission = PERMISSIONS[action];
  if (setup.class && refusalInClass?.[relation]) return refusalInClass[relation];
  return allows.includes(relation) ? null : (refusalFor?.[relation] ?? refusal);
}
