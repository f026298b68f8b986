import { type MatchOutcome, matchOutcome } from "@bvs/shared/game/match";
import { score } from "@bvs/shared/game/position";
import { type ByRole, byRole, ROLES, type Role } from "@bvs/shared/game/rules";
import { renumbered } from "@bvs/shared/puzzles/numbering";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import { randomStream } from "@bvs/shared/random";
import { botWithId } from "./bot-seats.ts";
import { dealt } from "./deal.ts";
import type { Setup } from "./events.ts";
import type { GameState } from "./state.ts";

export const FIRST_LEG = { leg: 1, first: null } as const;

/** The outcome of the match, if this game decided one. */
export function matchResult({ setup: { match }, result, position }: GameState): MatchOutcome | null {
  if (!match || !result) return null;
  // A second game exists only if the first was played out.
  const earlier = match.first
    ? [{ score: match.first.score, result: { winner: null, reason: "played" } as const }]
    : [];
  return matchOutcome([...earlier, { score: score(position), result }]);
}

/** Who won the match that this game decided, or else the game: null for a draw, and undefined while nobody has. */
function winnerOf(state: GameState): Role | null | undefined {
  const { match } = state.setup;
  if (!match) return state.result?.winner;
  const winner = matchResult(state)?.winner;
  if (winner === null || winner === undefined) return winner;
  return winner === match.leg - 1 ? "scheduler" : "builder";
}

/** The running score of those who now hold each role, with this game or match once it is decided. */
export function seriesAfter(state: GameState): ByRole<number> {
  const winner = winnerOf(state);
  return byRole((role) => (state.setup.series?.[role] ?? 0) + (winner === null ? 0.5 : Number(winner === role)));
}

/** The second game of a match, at the moment when it is owed. */
export function secondLegSetup(state: GameState): Setup | null {
  if (state.setup.match?.leg !== 1 || state.result?.reason !== "played" || state.next) return null;
  const { rules, moves = [], deal, tournament, series } = state.setup;
  return {
    ...state.setup,
    seats: swapped(state.seats),
    match: { leg: 2, first: { id: state.id, score: score(state.position) } },
    // Otherwise the first game's moves could simply be copied.
    ...(deal && { moves: renumbered(rules, moves, randomStream(state.seed, "second leg")) }),
    ...(tournament && { tournament: { ...tournament, entrants: swapped(tournament.entrants) } }),
    ...(series && { series: swapped(series) }),
  };
}

/** Two people swap roles. Against a bot the roles stay. `deal` is the new one, after a dealt game. */
export function rematchSetup(state: GameState, deal: Puzzle | null): Setup {
  const { setup, seats } = state;
  const hasBot = ROLES.some((role) => botWithId(seats[role]));
  const next = <T>(byRoleNow: ByRole<T>): ByRole<T> => (hasBot ? byRoleNow : swapped(byRoleNow));
  return {
    ...setup,
    ...(deal && dealt(deal)),
    seats: next(seats),
    match: setup.match && FIRST_LEG,
    series: next(seriesAfter(state)),
  };
}

function swapped<T>(seats: ByRole<T>): ByRole<T> {
  return { builder: seats.scheduler, scheduler: seats.builder };
}
