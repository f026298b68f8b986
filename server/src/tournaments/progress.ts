import type { GameId } from "@bvs/shared/protocol/game";
import type { TournamentStatus } from "@bvs/shared/protocol/tournament";
import { par } from "@bvs/shared/theory/par";
import { gauntletStandings, stagesOf } from "@bvs/shared/tournament/gauntlet";
import { defaultRounds } from "@bvs/shared/tournament/rounds";
import {
  matchResult,
  matchStandings,
  playedScore,
  type ScoredRound,
  type Standing,
} from "@bvs/shared/tournament/standings";
import type { TournamentGame } from "../games/rows.ts";
import { type Entrant, hasPlayed, type RoundState, type TournamentState } from "./state.ts";

export interface RoundProgress extends RoundState, ScoredRound {
  /** For each pair, its games so far. */
  readonly games: readonly (readonly TournamentGame[])[];
  readonly finished: boolean;
}

/** A tournament's log and its stored games, put together. */
export interface Progress {
  /** The store's count of changes, as of this reading. */
  readonly stamp: number;
  readonly state: TournamentState;
  readonly games: ReadonlyMap<GameId, TournamentGame>;
  readonly status: TournamentStatus;
  readonly plannedRounds: number;
  readonly rounds: readonly RoundProgress[];
  readonly standings: readonly Standing[];
}

export function progressOf(
  stamp: number,
  state: TournamentState,
  games: ReadonlyMap<GameId, TournamentGame>,
): Progress {
  const { format, rules, boards } = state.setup;
  const rounds = state.rounds.map((round, index) =>
    roundProgress(
      state,
      round,
      [...games.values()].filter((game) => game.round === index),
    ),
  );
  const plannedRounds = state.plannedRounds ?? defaultRounds(format, activeEntrants(state).length);
  const over = state.ended || (rounds.length === plannedRounds && rounds.at(-1)?.finished);
  // Whoever left before playing at all, such as a prank name, is not ranked.
  const ranked = state.entrants.filter((entrant) => entrant.status === "active" || hasPlayed(state, entrant));
  const standings =
    format === "gauntlet"
      ? gauntletStandings(
          stagesOf(boards),
          new Map(
            ranked.map((entrant) => [
              entrant.number,
              stageGames(state, games, entrant).map((game) => playedScore(game?.ended)),
            ]),
          ),
        )
      : matchStandings(
          ranked.map(({ number }) => number),
          rounds,
          par(rules),
        );
  return {
    stamp,
    state,
    games,
    status: over ? "finished" : rounds.length > 0 ? "running" : "open",
    plannedRounds,
    rounds,
    standings,
  };
}

function roundProgress(
  { setup, ended }: TournamentState,
  round: RoundState,
  all: readonly TournamentGame[],
): RoundProgress {
  if (setup.format === "gauntlet") return { ...round, games: [], results: [], finished: ended };
  const games = round.pairs.map((): TournamentGame[] => []);
  for (const game of all.toSorted((a, b) => a.leg - b.leg)) games[game.slot]?.push(game);
  const results = games.map((legs, match) =>
    matchResult(
      legs.flatMap((game) => game.ended ?? []),
      round.decisions[match]?.decision ?? null,
      par(setup.rules),
    ),
  );
  return { ...round, games, results, finished: ended || results.every(Boolean) };
}

/** An entrant's game in each stage of a gauntlet. */
export function stageGames(
  { setup }: TournamentState,
  games: Progress["games"],
  { stages }: Entrant,
): (TournamentGame | undefined)[] {
  return stagesOf(setup.boards).map((_, stage) => games.get(stages[stage] ?? ""));
}

export function activeEntrants({ entrants }: TournamentState): Entrant[] {
  return entrants.filter(({ status }) => status === "active");
}

export function liveGames({ games }: Progress): TournamentGame[] {
  return [...games.values()].filter((game) => !game.ended);
}
