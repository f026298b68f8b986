import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { boardName, roleName } from "@bvs/shared/game/notation";
import { byRole, otherRole, ROLES } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import { par } from "@bvs/shared/theory/par";
import {
  countedScore,
  type GauntletMark,
  gauntletMark,
  gauntletStandings,
  type Stage,
  stagesOf,
} from "@bvs/shared/tournament/gauntlet";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { playedScore } from "@bvs/shared/tournament/standings";
import { botId } from "../../games/bot-seats.ts";
import type { Setup } from "../../games/events.ts";
import { append } from "../append.ts";
import { type Entrant, entrantAt, rankedEntrants } from "../entrant.ts";
import { gamesView } from "../matches.ts";
import { gamesAt, type Snapshot, type TournamentGame } from "../snapshot.ts";
import type { TournamentFormat } from "./format.ts";

/** Each stage, with the entrant's game in it. A gauntlet has one round, in which each entrant has a slot. */
function stagesPlayed(snapshot: Snapshot, entrant: Entrant): (Stage & { game: TournamentGame | undefined })[] {
  const games = gamesAt(snapshot, 0, entrant.number);
  return stagesOf(snapshot.state.setup.boards).map((stage, index) => ({
    ...stage,
    game: games.find(({ id }) => id === entrant.stages[index]),
  }));
}

/** By the entrant's games, so that one game's end has only one mark worked out again. */
const marksOn = memoized((_boards: object) => new WeakMap<readonly TournamentGame[], GauntletMark>());

function markOf(snapshot: Snapshot, number: EntrantNumber): GauntletMark {
  const marks = marksOn(snapshot.state.setup.boards);
  const games = gamesAt(snapshot, 0, number);
  let mark = marks.get(games);
  if (!mark) {
    const stages = stagesPlayed(snapshot, entrantAt(snapshot.state, number));
    const scores = stages.map(({ game }) => playedScore(game?.ended));
    mark = gauntletMark(stages, scores);
    marks.set(games, mark);
  }
  return mark;
}

/** Each entrant plays each board in both roles against the optimal bots, when they like. */
export const GAUNTLET: TournamentFormat = {
  takes: { boards: true, deadline: true, rounds: false },

  plannedRounds: () => 1,
  whyNoRound: () => null,
  startRound: () => append({ type: "round-started", pairing: { pairs: [], bye: null }, plannedRounds: 1 }),
  isPlayedOut: () => false,

  stages: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).map(({ rules, role, game }) => ({
      rules,
      role,
      game: game?.id ?? null,
      ended: Boolean(game?.ended),
      score: playedScore(game?.ended),
    })),
  stageSetup({ id, setup }, { number, player }, index): Setup {
    const stage = stagesOf(setup.boards)[index] as Stage;
    const entrants = byRole((role) => (role === stage.role ? number : null));
    return {
      rules: stage.rules,
      clock: setup.clock,
      listed: false,
      match: null,
      seats: byRole((role) => (role === stage.role ? player : botId(DEFAULT_BOTS[role]))),
      tournament: { id, round: 0, slot: number, graceMs: null, entrants },
    };
  },
  waitingGame: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).find(({ game }) => game && !game.ended)?.game?.id ?? null,
  // Only the host can stop a clock, so the games of someone who withdraws go on.
  isHeld: (state, { slot }) => entrantAt(state, slot).status === "removed",

  standings: memoized((snapshot: Snapshot) =>
    gauntletStandings(rankedEntrants(snapshot.state), (entrant) => markOf(snapshot, entrant)),
  ),
  // One for each entrant against each of the two bots.
  matches: (snapshot) =>
    GAUNTLET.standings(snapshot).flatMap((standing) => {
      const entrant = entrantAt(snapshot.state, standing.entrant);
      const stages = stagesPlayed(snapshot, entrant);
      return ROLES.toReversed().map((role) => ({
        players: [entrant.player, botId(DEFAULT_BOTS[otherRole(role)])] as const,
        ...gamesView(stages.flatMap((stage) => (stage.role === role && stage.game) || [])),
        points: null,
        decision: null,
        forfeit: false,
        rematch: false,
      }));
    }),

  tieBreakHeadings: ["Shortfall"],
  gameHeadings: ({ setup }) =>
    stagesOf(setup.boards).map(
      ({ rules, role }, index) => `Game ${index + 1}: ${roleName(role)} on ${boardName(rules)}`,
    ),
  exportedGames: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).map((stage) => ({
      game: stage.game,
      role: stage.role,
      par: par(stage.rules),
      score: countedScore(stage, playedScore(stage.game?.ended)),
    })),
};
