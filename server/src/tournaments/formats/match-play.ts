import { roleName } from "@bvs/shared/game/notation";
import { ROLES, type Rules } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import type { GameId } from "@bvs/shared/protocol/game";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import type { EntrantNumber, Pair } from "@bvs/shared/tournament/rounds";
import { matchStandings, playedScore } from "@bvs/shared/tournament/standings";
import { dealt } from "../../games/deal.ts";
import type { Setup } from "../../games/events.ts";
import { FIRST_LEG } from "../../games/next-game.ts";
import { entrantAt, rankedEntrants } from "../entrant.ts";
import { matchViews, resultsOf, roundPar } from "../matches.ts";
import { matchOf } from "../round.ts";
import { gamesAt, type Snapshot, type TournamentGame } from "../snapshot.ts";
import type { TournamentState } from "../state.ts";
import type { ExportedGame, TournamentFormat } from "./format.ts";

const SCHEDULER_FIRST = ROLES.toReversed();

/** What the formats share in which entrants play matches against each other. */
export const MATCH_PLAY: Pick<
  TournamentFormat,
  "stages" | "waitingGame" | "isHeld" | "standings" | "matches" | "tieBreakHeadings"
> = {
  stages: () => [],
  waitingGame(snapshot, { number }): GameId | null {
    const { rounds, ended } = snapshot.state;
    const match = matchOf(rounds.at(-1), number);
    if (match === undefined || ended || resultsOf(snapshot, rounds.length - 1)[match]) return null;
    const game = gamesAt(snapshot, rounds.length - 1, match).at(-1);
    return game && !game.ended && !MATCH_PLAY.isHeld(snapshot.state, game) ? game.id : null;
  },
  // A decided match is only paused, so that the host's undoing lets it go on.
  isHeld(state, { round, slot }): boolean {
    const { rulings, pairs } = state.rounds[round] ?? {};
    const hasRemoved = pairs?.[slot]?.some((entrant) => entrantAt(state, entrant).status === "removed");
    return Boolean(rulings?.[slot]?.decision || hasRemoved);
  },

  standings: memoized((snapshot: Snapshot) => {
    const { state } = snapshot;
    const rounds = state.rounds.map((round, index) => ({
      ...round,
      par: roundPar(state, index),
      results: resultsOf(snapshot, index),
    }));
    return matchStandings(rankedEntrants(state), rounds);
  }),
  matches: matchViews,
  tieBreakHeadings: ["Tie-break: score as Scheduler", "Tie-break: Buchholz"],
};

interface NewMatch {
  readonly round: number;
  readonly slot: number;
  readonly pair: Pair;
  readonly deal: Puzzle | undefined;
}

/** A match's first game. The second follows from it. */
export function firstGame(state: TournamentState, { round, slot, pair: [scheduler, builder], deal }: NewMatch): Setup {
  const { rules, clock, graceSeconds } = state.setup;
  return {
    ...(deal ? dealt(deal) : { rules: rules as Rules }),
    clock,
    listed: false,
    match: FIRST_LEG,
    seats: { scheduler: entrantAt(state, scheduler).player, builder: entrantAt(state, builder).player },
    tournament: { id: state.id, round, slot, graceMs: graceSeconds * 1000, entrants: { scheduler, builder } },
  };
}

export function matchHeadings(name: string): string[] {
  return SCHEDULER_FIRST.map((role) => `${name} as ${roleName(role)}`);
}

/** What goes under those two headings. */
export function exportedMatch(games: readonly TournamentGame[], entrant: EntrantNumber): ExportedGame[] {
  return SCHEDULER_FIRST.map((role) => {
    const game = games.find(({ entrants }) => entrants[role] === entrant);
    return { game, role, par: game?.par ?? 0, score: playedScore(game?.ended) };
  });
}
