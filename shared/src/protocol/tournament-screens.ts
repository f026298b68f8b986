import type { Move } from "../game/rules.ts";
import type { Standing } from "../tournament/standings.ts";
import type { Debrief, Topic } from "./debrief.ts";
import type { Refusal } from "./errors.ts";
import type {
  DeskEntrant,
  LiveGame,
  LogLine,
  Round,
  StandingRow,
  TournamentBrief,
  TournamentId,
  TournamentMatch,
} from "./tournament.ts";

/** Margins past this are counted with it. */
export const WIDEST_MARGIN = 3;

export interface NumberedMatch extends TournamentMatch {
  /** Its place in the round, from 0. */
  readonly index: number;
}

export interface NumberedRound extends Round {
  /** From 1. */
  readonly number: number;
  /** Of a long arena's, only the unfinished and the latest. */
  readonly matches: readonly NumberedMatch[];
  readonly matchCount: number;
}

export interface DeskStudent {
  readonly key: string;
  readonly name: string;
  /** Whether the name can still be picked. */
  readonly free: boolean;
}

/** What the desk page shows. */
export interface DeskScreen {
  readonly tournament: TournamentBrief;
  readonly latestRound: NumberedRound | null;
  /** The earlier round that was asked for. */
  readonly earlierRound: NumberedRound | null;
  /** Why the next round cannot start now; null if it can. */
  readonly whyNoRound: string | null;
  readonly standings: readonly StandingRow[];
  readonly entrants: readonly DeskEntrant[];
  readonly students: readonly DeskStudent[];
  readonly live: readonly LiveGame[];
  readonly log: readonly LogLine[];
  /** How many players hold the desk. */
  readonly hosts: number;
  readonly projectorKey: string;
  readonly debrief: Debrief | null;
  readonly topic: Topic | null;
}

export interface ProjectorBoard extends Pick<LiveGame, "rules" | "par" | "clock"> {
  readonly builder: string;
  readonly scheduler: string;
  readonly moves: readonly Move[];
}

export interface ProjectorRow extends Omit<Standing, "entrant">, Pick<StandingRow, "status"> {
  readonly name: string;
}

/** What the projector shows: names as the whole room may see them, and no ids. */
export interface ProjectorScreen {
  readonly tournament: TournamentBrief;
  readonly round: number;
  readonly entrants: number;
  /** Before the start: the latest to join, newest first. */
  readonly joined: readonly string[];
  readonly leaders: readonly ProjectorRow[];
  /** How many have a rank of 3 or better. */
  readonly onPodium: number;
  readonly boards: readonly ProjectorBoard[];
  readonly liveGames: number;
  /** At the end: how many games ended at each margin from par, from `-WIDEST_MARGIN` up. */
  readonly margins: readonly number[];
  readonly topic: Topic | null;
}

export interface Screens {
  desk: DeskScreen;
  projector: ProjectorScreen;
}

export type ScreenName = keyof Screens;

/** The fields of a watched screen that have changed, or why it can be watched no longer. */
export type ScreenChange = { readonly id: TournamentId; readonly screen: ScreenName } & (
  | { readonly changes: Partial<Screens[ScreenName]> }
  | { readonly error: Refusal }
);
