import type { Role } from "@bvs/shared/game/rules";
import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Entry, TournamentMatch } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pairing } from "@bvs/shared/tournament/rounds";
import type { Standing } from "@bvs/shared/tournament/standings";
import type { SwissRequest } from "@bvs/shared/tournament/swiss-pairing";
import type { Dealer } from "../../deals/dealer.ts";
import type { Setup } from "../../games/events.ts";
import type { Draft } from "../../games/game-writer.ts";
import type { Judged } from "../append.ts";
import type { Entrant } from "../entrant.ts";
import type { TournamentEvent } from "../events.ts";
import type { Snapshot, TournamentGame } from "../snapshot.ts";
import type { TournamentState } from "../state.ts";

export type Pairer = (request: SwissRequest) => Promise<Pairing>;

/** What a format makes games with. */
export interface GameMakers {
  draft(setup: Setup): Draft;
  readonly pair: Pairer;
  readonly dealer: Dealer;
  uptime(): number;
  isOnline(player: PlayerId): boolean;
}

/** One of an entrant's games in the export, or the place where it would be. */
export interface ExportedGame {
  readonly game: TournamentGame | "bye" | "forfeit" | undefined;
  readonly role: Role;
  readonly par: number;
  /** Null if it does not count towards the totals. */
  readonly score: number | null;
}

/** Everything in which the formats differ. Nothing outside this folder asks which one it is in. */
export interface TournamentFormat {
  /**
   * The optional settings that it takes. With `boards` it takes a count of deals and chapters too, with `rounds` their
   * time limit, and with `duration` a rest and rising deals.
   */
  readonly takes: Readonly<Partial<Record<"boards" | "deadline" | "rounds" | "duration", true>>>;
  /** "Round 2" */
  roundName(round: number): string;
  /** Where an entrant has several matches in a round, what one of them is called: "Match 2". */
  matchName?(earlier: number): string;
  /** Whether someone who has withdrawn can come back to a locked room. */
  readonly returnsWhenLocked?: true;

  /** Before the first round, what the field so far would get. */
  plannedRounds(state: TournamentState): number;
  /** Why this field cannot play another round; null if it can. */
  whyNoRound(snapshot: Snapshot): string | null;
  startRound(snapshot: Snapshot, makers: GameMakers): Judged | Promise<Judged>;
  /** What a round that goes on is owed, such as more matches. It is asked several times a second. */
  duringRound?(snapshot: Snapshot, makers: GameMakers): Judged | Promise<Judged>;
  /** What the host's ending it comes to once it has started, if not that its games are called off. */
  onEnd?(snapshot: Snapshot): TournamentEvent[];
  /** Whether a round has come to its end by itself. */
  isPlayedOut(snapshot: Snapshot, round: number): boolean;

  /** What is stored with the joining of the next entrant. */
  onJoin?(state: TournamentState): TournamentEvent[];
  /** The games that an entrant begins by asking, and how one of them is made. */
  stages(snapshot: Snapshot, entrant: Entrant): Entry["stages"];
  stageSetup?(state: TournamentState, entrant: Entrant, stage: number): Setup;
  /** The game that waits for an entrant. */
  waitingGame(snapshot: Snapshot, entrant: Entrant): GameId | null;
  /** The uptime before which an entrant is not paired. */
  restsUntil?(snapshot: Snapshot, entrant: EntrantNumber): number;
  /** Whether an unfinished game must stand still, though the tournament goes on. */
  isHeld(state: TournamentState, game: TournamentGame): boolean;
  /** Whether it is not to be played on at all. */
  isCalledOff(state: TournamentState, game: TournamentGame): boolean;

  /** The most points that an entrant can have, or where there is no such number the most that one has. */
  outOf(snapshot: Snapshot): number;
  standings(snapshot: Snapshot): readonly Standing[];
  matches(snapshot: Snapshot, round: number): readonly TournamentMatch[];

  /** The export's headings for the tie-breaks and for the games, and what goes under the latter. */
  readonly tieBreakHeadings: readonly string[];
  gameHeadings(state: TournamentState): readonly string[];
  exportedGames(snapshot: Snapshot, entrant: Entrant): readonly ExportedGame[];
}
