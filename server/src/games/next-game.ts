import { type MatchOutcome, matchOutcome } from "@bvs/shared/game/match";
import { score } from "@bvs/shared/game/position";
import { type ByRole, ROLES } from "@bvs/shared/game/rules";
import { botWithId } from "./bot-seats.ts";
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

/** The second game of a match, at the moment when it is owed. */
export function secondLegSetup(state: GameState): Setup | null {
  if (state.setup.match?.leg !== 1 || state.result?.reason !== "played" || state.next) return null;
  const first = { id: state.id, score: score(state.position) };
  const { tournament } = state.setup;
  return {
    ...state.setup,
    seats: swapped(state.seats),
    match: { leg: 2, first },
    ...(tournament && { tournament: { ...tournament, entrants: swapped(tournament.entrants) } }),
  };
}

/** Two people swap roles. A bot knows only its own, so against one the roles stay. */
export function rematchSetup({ setup, seats }: GameState): Setup {
  const hasBot = ROLES.some((role) => botWithId(seats[role]));
  return { ...setup, seats: hasBot ? seats : swapped(seats), match: setup.match && FIRST_LEG };
}

function swapped<T>(seats: ByRole<T>): ByRole<T> {
  return { builder: seats.scheduler, scheduler: seats.builder };
}
