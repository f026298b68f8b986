import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { EntrantStatus, Switches, TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pair, Pairing } from "@bvs/shared/tournament/rounds";
import type { Decision } from "@bvs/shared/tournament/standings";
import type { DebriefEvent } from "./debrief/topic.ts";

// These shapes are stored as JSON and must open in every later version: add to them, and change nothing.

export type StudentKey = string;

/** A row of the class list. */
export interface ListedStudent {
  /** Ours. It stays with the student when the list is replaced. */
  readonly key: StudentKey;
  readonly name: string;
  /** The institution's. */
  readonly id: string | null;
  /** The name, with whatever tells it from a namesake's. */
  readonly label: string;
  /** How often the label has changed. */
  readonly revision: number;
  /** Only a class's students have these, and they are never in a log. */
  readonly player?: PlayerId;
  readonly left?: boolean;
}

export interface Founded {
  readonly type: "founded";
  readonly setup: TournamentSetup;
  /** Null to suit the field. */
  readonly rounds: number | null;
  readonly code: string;
  readonly host: PlayerId;
  readonly seed: number;
}

export interface Joined {
  readonly type: "joined";
  readonly player: PlayerId;
  readonly name: string;
  readonly nickname: string;
  readonly program: boolean;
  readonly student?: StudentKey;
}

/** Says who an entrant is. */
export interface Identified {
  readonly type: "identified";
  readonly entrant: EntrantNumber;
  readonly name: string;
  readonly student: StudentKey | null;
  /** For someone whom a new list has left out: the id that they had. */
  readonly formerId?: string;
  readonly byHost?: true;
}

export interface StatusSet {
  readonly type: "status-set";
  readonly entrant: EntrantNumber;
  readonly status: EntrantStatus;
  /** The match of the latest round that leaving gives away. */
  readonly forfeits: number | null;
  /** Without this, a return takes back what leaving gave away in the latest round. */
  readonly forfeitStands?: true;
}

export interface RoundStarted {
  readonly type: "round-started";
  readonly pairing: Pairing;
  readonly plannedRounds: number;
  /** The id of the puzzle that all its matches start from. */
  readonly deal?: string;
  /** The uptime at which its time is up, unless it is paused. */
  readonly endsAt?: number;
}

/** More matches in the latest round. */
export interface Paired {
  readonly type: "paired";
  readonly pairs: readonly Pair[];
  /** For each pair. */
  readonly deals?: readonly string[];
  /** Those who were free too, and are in no pair. */
  readonly passedOver: readonly EntrantNumber[];
}

export type TournamentEvent =
  | Joined
  | Identified
  | StatusSet
  /** Blanked when another replaces it, so no later event may depend on what it held. */
  | { readonly type: "listed"; readonly students: readonly ListedStudent[]; readonly keysUsed: number }
  | { readonly type: "switched"; readonly switches: Partial<Switches>; readonly uptime?: number }
  | { readonly type: "amended"; readonly setup: Partial<Pick<TournamentSetup, "name" | "deadline">> }
  | { readonly type: "keyed"; readonly hash: string }
  | { readonly type: "projector-keyed"; readonly key: string }
  | { readonly type: "host-added"; readonly player: PlayerId }
  | { readonly type: "hosts-removed"; readonly kept: PlayerId }
  /** Only in logs from schema 1. */
  | { readonly type: "renamed"; readonly entrant: EntrantNumber; readonly name: string }
  /** The host is asked to check who this is. */
  | { readonly type: "disputed"; readonly entrant: EntrantNumber }
  /** Of an entrant who never played: as if they had not joined. */
  | { readonly type: "discarded"; readonly entrant: EntrantNumber }
  | { readonly type: "released"; readonly entrant: EntrantNumber; readonly released: boolean }
  | { readonly type: "reseated"; readonly entrant: EntrantNumber; readonly player: PlayerId }
  /** The seat is left with no player, and released. */
  | { readonly type: "vacated"; readonly entrant: EntrantNumber }
  | RoundStarted
  | Paired
  /** No more matches start in the latest round, and these unfinished ones do not count. */
  | { readonly type: "time-up"; readonly cutOff: readonly number[] }
  /** An entrant who never moved in that game is there again. */
  | { readonly type: "returned"; readonly entrant: EntrantNumber; readonly game: GameId }
  | DebriefEvent
  | { readonly type: "dealt"; readonly entrant: EntrantNumber; readonly deals: readonly string[] }
  | { readonly type: "stage-started"; readonly entrant: EntrantNumber; readonly stage: number; readonly game: GameId }
  /** Of a match of the latest round. Null undoes it. With `leaver` it is a forfeit. */
  | {
      readonly type: "decided";
      readonly match: number;
      readonly decision: Decision | null;
      readonly leaver?: EntrantNumber;
    }
  | { readonly type: "counted-down"; readonly until: number | null }
  /** Gives one student a deadline of their own, or with null takes it away. */
  | { readonly type: "extended"; readonly student: StudentKey; readonly deadline: number | null }
  /** Every deadline up to `until` has passed, and a later one keeps the tournament open. */
  | { readonly type: "deadline-passed"; readonly until: number }
  /** The stage's game no longer counts. */
  | { readonly type: "stage-reset"; readonly entrant: EntrantNumber; readonly stage: number }
  | { readonly type: "reopened" }
  | { readonly type: "ended" };
