import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { EntrantStatus, Student, Switches, TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pairing } from "@bvs/shared/tournament/rounds";
import type { Decision } from "@bvs/shared/tournament/standings";

// These shapes are stored as JSON and must open in every later version: add to them, and change nothing.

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
  readonly studentId: string | null;
}

export type TournamentEvent =
  | Joined
  | { readonly type: "listed"; readonly students: readonly Student[] }
  | { readonly type: "switched"; readonly switches: Partial<Switches> }
  | { readonly type: "keyed"; readonly hash: string }
  | { readonly type: "host-added"; readonly player: PlayerId }
  | { readonly type: "renamed"; readonly entrant: EntrantNumber; readonly name: string }
  /** `forfeits` is the match of the latest round that leaving gives away. */
  | {
      readonly type: "status-set";
      readonly entrant: EntrantNumber;
      readonly status: EntrantStatus;
      readonly forfeits: number | null;
    }
  | { readonly type: "released"; readonly entrant: EntrantNumber; readonly released: boolean }
  | { readonly type: "reseated"; readonly entrant: EntrantNumber; readonly player: PlayerId }
  | { readonly type: "round-started"; readonly pairing: Pairing; readonly plannedRounds: number }
  | { readonly type: "stage-started"; readonly entrant: EntrantNumber; readonly stage: number; readonly game: GameId }
  /** Of a match of the latest round. Null undoes it. */
  | { readonly type: "decided"; readonly match: number; readonly decision: Decision | null }
  | { readonly type: "counted-down"; readonly until: number | null }
  | { readonly type: "ended" };
