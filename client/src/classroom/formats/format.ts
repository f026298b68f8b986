import type { Rules } from "@bvs/shared/game/rules";
import type { Entry, TournamentBrief, TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { DeskScreen } from "@bvs/shared/protocol/tournament-screens";
import type { Level } from "@bvs/shared/puzzles/puzzle";
import type { ComponentChildren, FunctionComponent } from "preact";
import type { HostCommands } from "../use-host-commands.ts";

/** What the teacher has chosen in the form. It outlives a change of format, so each format takes what it needs. */
export interface Choices
  extends Pick<TournamentSetup, "format" | "clock" | "deadline" | "nicknames" | "admits" | "class"> {
  /** For games that are played alone, where a student who looks away should not lose on time. */
  readonly soloClock: TournamentSetup["clock"];
  readonly chapters: readonly string[] | null;
  /** The level of the deals that games start from; null for the opening. */
  readonly level: Level | null;
  readonly arenaLevel: Level | "rising" | null;
  /** An arena's length, and its rest between matches. */
  readonly minutes: number;
  readonly restSeconds: number;
  /** The limit on a round, which then sets the clock. */
  readonly roundMinutes: number | null;
  readonly deals: number;
  readonly rules: Rules;
  readonly boards: readonly Rules[];
  readonly students: number;
  /** Null to suit whoever comes. */
  readonly rounds: number | null;
}

export interface FormProps {
  readonly choices: Choices;
  readonly change: (changed: Partial<Choices>) => void;
}

export interface DeskProps {
  readonly desk: DeskScreen;
  readonly heardAt: number;
  readonly commands: HostCommands;
  /** Asks for an earlier round, counted from 0, or for none. */
  readonly showRound: (round: number | undefined) => void;
  /** What is in the search field. */
  readonly sought: string;
  /** For a row that may move or go while its dialog is open. */
  readonly openDialog: (title: string, content: (props: DeskProps) => ComponentChildren) => void;
}

export interface EntryProps {
  readonly entry: Entry;
  readonly heardAt: number;
}

/** Everything in which the formats' pages differ. Nothing outside this folder asks which one it is in. */
export interface ClassroomFormat {
  readonly name: string;
  readonly hint: string;
  /** Whether it is played alone, and so can be a class's homework. */
  readonly isSolo: boolean;
  /** "Round 2 of 5" */
  runningName(tournament: TournamentBrief, round: number): string;
  readonly standingsHead: readonly string[];
  readonly rankingRule: string;
  /** What the standings count, in the singular. */
  readonly pointName: string;

  readonly form: {
    readonly Fields: FunctionComponent<FormProps>;
    readonly MoreFields?: FunctionComponent<FormProps>;
    /** Its part of the request that makes the tournament. */
    body(choices: Choices): object;
    estimate(choices: Choices): string;
    /** Why these choices cannot work; null if they can. */
    problem?(choices: Choices): string | null;
  };

  readonly desk: {
    /** What the desk leads with during play. */
    readonly Lead: FunctionComponent<DeskProps>;
    readonly Matches?: FunctionComponent<DeskProps>;
    /** What the tournament waits for. */
    status(props: DeskProps): ComponentChildren;
    startLabel(round: number): string;
    readonly hasLaterRounds: boolean;
    /** Beside the name of someone who has withdrawn. */
    readonly withdrawnNote: string;
    readonly removalNote: string;
    readonly endNote: string;
  };

  readonly waitingRoom: {
    readonly Games?: FunctionComponent<EntryProps>;
    /** Whether a waiting game opens by itself. */
    readonly opensGames: boolean;
    /** For an active student, while the tournament goes on. */
    whatNext(props: EntryProps): ComponentChildren;
    /** The button, the headline after it, and what it asks to confirm, if anything. */
    readonly leaving: { readonly label: string; readonly headline: string; readonly warning: string | null };
    readonly returnNote: string;
  };
}
