import type { Level } from "@bvs/shared/puzzles/puzzle";
import { ok } from "@bvs/shared/result";
import type { Pairing } from "@bvs/shared/tournament/rounds";
import type { Judged } from "../append.ts";
import { activeEntrants, currentEntrants } from "../entrant.ts";
import { pairableEntrants } from "../left-out.ts";
import { resultsOf } from "../matches.ts";
import { matchOf } from "../round.ts";
import { gamesAt } from "../snapshot.ts";
import type { TournamentState } from "../state.ts";
import type { ExportedGame, GameMakers, TournamentFormat } from "./format.ts";
import { exportedMatch, firstGame, MATCH_PLAY, matchHeadings } from "./match-play.ts";

/** What the formats share in which everyone plays one match a round. */
export const PAIRED_ROUNDS: Omit<TournamentFormat, "plannedRounds" | "startRound"> = {
  ...MATCH_PLAY,
  takes: { rounds: true },
  roundName: (round) => `Round ${round + 1}`,

  whyNoRound(snapshot): string | null {
    if (pairableEntrants(snapshot).length >= 2) return null;
    const hint = activeEntrants(snapshot.state).length >= 2 && " Those who never moved must say that they are back.";
    return `A round needs at least two entrants.${hint || ""}`;
  },
  isPlayedOut: (snapshot, round) => resultsOf(snapshot, round).every(Boolean),
  isCalledOff: ({ rounds }, { round }) => round < rounds.length - 1,

  outOf: ({ state: { rounds, plannedRounds, askedRounds, ended } }) =>
    ended ? rounds.length : (plannedRounds ?? askedRounds ?? 0),
  gameHeadings: ({ rounds }) => rounds.flatMap((_, round) => matchHeadings(PAIRED_ROUNDS.roundName(round))),
  exportedGames(snapshot, { number }): ExportedGame[] {
    return snapshot.state.rounds.flatMap((round, index) => {
      const match = matchOf(round, number);
      const games = gamesAt(snapshot, index, match ?? -1);
      const instead = round.bye === number ? "bye" : match !== undefined && games.length === 0 ? "forfeit" : undefined;
      return exportedMatch(games, number).map((exported) => ({ ...exported, game: exported.game ?? instead }));
    });
  },
};

/** The games are stored with the event that starts them, so a crash leaves all or none. */
export async function roundOf(
  state: TournamentState,
  pairing: Pairing,
  plannedRounds: number,
  makers: GameMakers,
): Promise<Judged> {
  const { deals, roundSeconds } = state.setup;
  const players = currentEntrants(state).map(({ player }) => player);
  const deal = deals ? await makers.dealer.draw(deals.level as Level, players) : undefined;
  const absent = new Set(pairing.absent);
  const round = state.rounds.length;
  const games = pairing.pairs.flatMap((pair, slot) =>
    pair.some((entrant) => absent.has(entrant)) ? [] : makers.draft(firstGame(state, { round, slot, pair, deal })),
  );
  const endsAt = roundSeconds ? makers.uptime() + roundSeconds * 1000 : undefined;
  return ok({ events: [{ type: "round-started", pairing, plannedRounds, deal: deal?.id, endsAt }], games });
}
