import type { Move, Rules } from "../game/rules.ts";
import type { Stage } from "../tournament/gauntlet.ts";
import type { Format } from "../tournament/rounds.ts";
import type { Decision, Standing } from "../tournament/standings.ts";
import type { Clock, GameId, TimeControl } from "./game.ts";
import type { Player, PlayerId } from "./player.ts";

export type TournamentId = string;
export type TournamentStatus = "open" | "running" | "finished";
export type EntrantStatus = "active" | "withdrawn" | "removed";

export const ADMISSIONS = ["both", "people", "programs"] as const;
export const MAX_ROUNDS = 100;
export const MAX_GAUNTLET_BOARDS = 8;
export const DEFAULT_GRACE_SECONDS = 120;

/** What is settled when a tournament is made. */
export interface TournamentSetup {
  readonly name: string;
  readonly format: Format;
  readonly rules: Rules;
  /** A gauntlet's boards; for the other formats, `rules` alone. */
  readonly boards: readonly Rules[];
  readonly clock: TimeControl | null;
  readonly graceSeconds: number;
  /** When a gauntlet ends, in milliseconds since 1970. */
  readonly deadline: number | null;
  readonly nicknames: boolean;
  readonly admits: (typeof ADMISSIONS)[number];
}

export interface Switches {
  readonly autoStart: boolean;
  readonly locked: boolean;
  readonly paused: boolean;
}

/** A tournament without its people. */
export interface TournamentBrief extends TournamentSetup, Switches {
  readonly id: TournamentId;
  readonly code: string;
  readonly status: TournamentStatus;
  /** Until the first round, what the field so far would get. */
  readonly plannedRounds: number;
  readonly nextRoundInMs: number | null;
}

export interface TournamentMatch {
  /** The first schedules first. */
  readonly players: readonly [PlayerId, PlayerId];
  readonly games: readonly GameId[];
  /** Of each game that was played to its end. */
  readonly scores: readonly (number | null)[];
  /** Null while it goes on, and in a gauntlet. */
  readonly points: readonly [number, number] | null;
  readonly decision: Decision | null;
  /** Whether the two have met before. */
  readonly rematch: boolean;
}

export interface Round {
  readonly finished: boolean;
  readonly bye: PlayerId | null;
  readonly matches: readonly TournamentMatch[];
}

export interface StandingRow extends Omit<Standing, "entrant"> {
  readonly player: Player;
  readonly status: EntrantStatus;
}

export interface Tournament extends TournamentBrief {
  readonly rounds: readonly Round[];
  readonly standings: readonly StandingRow[];
}

export interface Student {
  readonly name: string;
  /** From the class list. */
  readonly id?: string;
}

export interface DeskEntrant {
  readonly player: Player;
  readonly nickname: string;
  readonly studentId: string | null;
  readonly status: EntrantStatus;
  readonly online: boolean;
  /** Whether the seat waits to be taken on another device. */
  readonly released: boolean;
}

export interface LiveGame {
  readonly id: GameId;
  readonly rules: Rules;
  readonly builder: PlayerId;
  readonly scheduler: PlayerId;
  readonly ply: number;
  readonly clock: Clock | null;
  /** Only for the first few, which a projector has room for. */
  readonly moves?: readonly Move[];
}

/** What the host sees beside the tournament. */
export interface Desk {
  readonly tournament: Tournament;
  readonly entrants: readonly DeskEntrant[];
  /** The names on the class list that nobody has taken. */
  readonly absent: readonly string[];
  readonly live: readonly LiveGame[];
  /** Score less par, in each game that was played to its end. */
  readonly margins: readonly number[];
  readonly log: readonly { readonly at: number; readonly text: string }[];
}

/** An entrant's own part of a tournament. Its size does not grow with the field. */
export interface Entry {
  readonly tournament: TournamentBrief;
  readonly name: string;
  readonly nickname: string;
  readonly status: EntrantStatus;
  /** Null for someone who left before playing. */
  readonly standing: StandingRow | null;
  readonly entrants: number;
  readonly leaders: readonly StandingRow[];
  /** The latest round, as it went for me. */
  readonly round: {
    readonly number: number;
    readonly finished: boolean;
    readonly bye: boolean;
    readonly match: (TournamentMatch & { readonly opponent: Player }) | null;
  } | null;
  readonly stages: readonly (Stage & {
    readonly game: GameId | null;
    readonly ended: boolean;
    readonly score: number | null;
  })[];
  /** The game that waits for me. */
  readonly game: GameId | null;
}

/** What a code leads to, before joining. */
export interface Door {
  readonly id: TournamentId;
  readonly name: string;
  readonly role: "host" | "entrant" | null;
  /** Why a newcomer cannot join; a released seat can be taken all the same. */
  readonly closed: string | null;
  /** Names that can be picked: the class list's, and released seats. */
  readonly places: readonly { readonly place: string; readonly name: string }[];
}

export interface TournamentListing {
  readonly id: TournamentId;
  readonly name: string;
  readonly role: "host" | "entrant";
  readonly createdAt: number;
}
