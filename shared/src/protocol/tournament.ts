import type { Move, Rules } from "../game/rules.ts";
import type { Level } from "../puzzles/puzzle.ts";
import type { Stage } from "../tournament/gauntlet.ts";
import type { Format } from "../tournament/rounds.ts";
import type { Decision, Standing } from "../tournament/standings.ts";
import type { Question, TurningPoint } from "./debrief.ts";
import type { Clock, GameId, TimeControl } from "./game.ts";
import type { Player, PlayerId } from "./player.ts";

export type TournamentId = string;
export type TournamentStatus = "open" | "running" | "finished";
export type EntrantStatus = "active" | "withdrawn" | "removed";

export const ADMISSIONS = ["both", "people", "programs"] as const;
export const MAX_ROUNDS = 100;
export const MAX_GAUNTLET_BOARDS = 8;
export const MAX_GAUNTLET_DEALS = 16;
export const DEFAULT_GAUNTLET_DEALS = 4;
export const DEFAULT_GRACE_SECONDS = 120;

/** What a tournament is made with. Only the name and the deadline can change. */
export interface TournamentSetup {
  readonly name: string;
  readonly format: Format;
  /** Null if its games are dealt. */
  readonly rules: Rules | null;
  /** `count` is how many each entrant of a gauntlet gets. An arena's level can rise with the points. */
  readonly deals?: { readonly level: Level | "rising"; readonly count?: number } | null;
  /** The chapters of the path that a class's gauntlet sets, in place of boards or deals. */
  readonly chapters?: readonly string[];
  /** The class whose teachers host it, and whose students alone may enter. */
  readonly class?: string;
  /** A gauntlet's boards; for the other formats, `rules` alone. None if its games are dealt. */
  readonly boards: readonly Rules[];
  readonly clock: TimeControl | null;
  readonly graceSeconds: number;
  /** The longest that a round can last. `clock` and `graceSeconds` keep to it. */
  readonly roundSeconds?: number | null;
  /** How long an arena lasts, and how long its entrants rest between matches. */
  readonly durationSeconds?: number | null;
  readonly restSeconds?: number | null;
  /** When a gauntlet ends, in milliseconds since 1970. */
  readonly deadline: number | null;
  readonly nicknames: boolean;
  readonly admits: (typeof ADMISSIONS)[number];
}

/** How the parts of a set-up that it lacks are shown. */
export const UNSET = { deals: null, roundSeconds: null, durationSeconds: null, restSeconds: null } as const;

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
  /** Whether it is a class's, and played alone. */
  readonly homework: boolean;
  /** Until the first round, what the field so far would get. */
  readonly plannedRounds: number;
  readonly nextRoundInMs: number | null;
  /** Of an arena, or of a round with a time limit, while it goes on. */
  readonly timeLeftMs: number | null;
}

export interface TournamentMatch {
  /** The first schedules first. */
  readonly players: readonly [PlayerId, PlayerId];
  readonly games: readonly GameId[];
  /** Of each game that was played to its end. */
  readonly scores: readonly (number | null)[];
  /** Null while it goes on, in a gauntlet, and if an arena's end cut it off. */
  readonly points: readonly [number, number] | null;
  readonly decision: Decision | null;
  /** Whether the decision follows from someone's leaving, and is not the host's. */
  readonly forfeit: boolean;
  /** Whether the two have met before. */
  readonly rematch: boolean;
}

export interface Round {
  readonly finished: boolean;
  readonly bye: PlayerId | null;
  /** Those for whom there was no opponent, and no point either. */
  readonly sittingOut: readonly PlayerId[];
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
  /** Stays the same when the seat moves to another player. */
  readonly id: string;
  readonly player: Player;
  /** Their key on the class list, if they are on it. */
  readonly student: string | null;
  /** Whether the host is asked to check who this is. */
  readonly disputed: boolean;
  readonly nickname: string;
  readonly studentId: string | null;
  readonly status: EntrantStatus;
  readonly online: boolean;
  /** Whether they never moved in a match, and are not paired until they say that they are back. */
  readonly leftOut: boolean;
  /** Whether the seat waits to be taken on another device. */
  readonly released: boolean;
}

export interface LiveGame {
  readonly id: GameId;
  readonly rules: Rules;
  readonly par: number;
  readonly builder: PlayerId;
  readonly scheduler: PlayerId;
  readonly ply: number;
  readonly clock: Clock | null;
  /** Only for the first few, which a projector has room for. */
  readonly moves?: readonly Move[];
}

export interface LogLine {
  readonly at: number;
  readonly text: string;
  /** The new deadline, on a line that sets one. */
  readonly deadline?: number;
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
  readonly log: readonly LogLine[];
  readonly projectorKey: string;
}

/** An entrant's own part of a tournament. Its size does not grow with the field. */
export interface Entry {
  /** With my own deadline, and finished once that has passed. */
  readonly tournament: TournamentBrief;
  readonly name: string;
  readonly nickname: string;
  readonly status: EntrantStatus;
  /** Whether the host has been asked to check who I am. */
  readonly disputed: boolean;
  /** Whether I never moved in a match, and am not paired until I say that I am back. */
  readonly leftOut: boolean;
  /** What the host has ruled on my matches, a sentence for each. */
  readonly rulings: readonly string[];
  /** Null for someone who left before playing. */
  readonly standing: StandingRow | null;
  readonly entrants: number;
  readonly leaders: readonly StandingRow[];
  /** The latest round, as it went for me. */
  readonly round: {
    readonly number: number;
    readonly finished: boolean;
    readonly bye: boolean;
    readonly sittingOut: boolean;
    readonly match: (TournamentMatch & { readonly opponent: Player }) | null;
  } | null;
  readonly stages: readonly (Stage & {
    readonly game: GameId | null;
    readonly ended: boolean;
    readonly score: number | null;
    /** Whether it can be begun, or begun again. */
    readonly playable: boolean;
    /** Its challenge, where chapters are set. */
    readonly challenge?: string;
  })[];
  /** The game that waits for me. */
  readonly game: GameId | null;
  /** What is left of my rest after a match. */
  readonly restMs: number;
  readonly question: Question | null;
  /** Once a round or the whole has ended, and while none goes on. */
  readonly debrief: { readonly reviewing: boolean; readonly turningPoint: TurningPoint | null } | null;
}

export function isLeftToPlay({ playable, ended }: Entry["stages"][number]): boolean {
  return playable || !ended;
}

/** Word that a match's result has changed away from the board. */
export interface Notice {
  readonly id: TournamentId;
  readonly text: string;
  /** The game that goes on again, if the match was reopened. */
  readonly game: GameId | null;
  readonly cutOff?: true;
}

/** What a code leads to, before joining. */
export interface Door {
  readonly id: TournamentId;
  readonly name: string;
  readonly role: "host" | "entrant" | null;
  /** Whether the caller would join as a student of its class, with no name to give. */
  readonly asStudent: boolean;
  /** Whether the caller has withdrawn, and would come back as who they were. */
  readonly withdrawn: boolean;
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
