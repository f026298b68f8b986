import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { reaches } from "@bvs/shared/game/outcome";
import { byRole, otherRole, ROLES, type Role } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { Level } from "@bvs/shared/puzzles/puzzle";
import { countedScore, type GauntletMark, gauntletMark, gauntletStandings } from "@bvs/shared/tournament/gauntlet";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { playedScore } from "@bvs/shared/tournament/standings";
import { botId } from "../../games/bot-seats.ts";
import type { Setup } from "../../games/events.ts";
import { append } from "../append.ts";
import { isPast } from "../deadlines.ts";
import { type Entrant, entrantAt, rankedEntrants } from "../entrant.ts";
import type { TournamentEvent } from "../events.ts";
import { gamesView } from "../matches.ts";
import { gamesAt, type Snapshot, type TournamentGame } from "../snapshot.ts";
import type { TournamentFormat } from "./format.ts";
import { dealsFor, type OwnStage, stageNames, stagesFor, startOf } from "./gauntlet-stages.ts";

interface PlayedStage extends OwnStage {
  readonly game: TournamentGame | undefined;
}

/** Each stage, with the entrant's game in it. A gauntlet has one round, in which each entrant has a slot. */
function stagesPlayed(snapshot: Snapshot, entrant: Entrant): PlayedStage[] {
  const games = gamesAt(snapshot, 0, entrant.number);
  return stagesFor(snapshot.state.setup, entrant.deals).map((stage, index) => ({
    ...stage,
    game: games.find(({ id }) => id === entrant.stages[index]),
  }));
}

function opponentIn({ deals }: TournamentSetup, role: Role): PlayerId {
  return botId(deals ? "perfect" : DEFAULT_BOTS[role]);
}

/** By the entrant's games, so that one game's end has only one mark worked out again. */
const marksOn = memoized((_stages: object) => new WeakMap<readonly TournamentGame[], GauntletMark>());

function markOf(snapshot: Snapshot, number: EntrantNumber): GauntletMark {
  const entrant = entrantAt(snapshot.state, number);
  const games = gamesAt(snapshot, 0, number);
  // Those who have begun nothing share their empty `stages` and `games`, but not their deals.
  const marks = marksOn(games.length > 0 ? entrant.stages : entrant);
  let mark = marks.get(games);
  if (!mark) {
    const stages = stagesPlayed(snapshot, entrant);
    const scores = stages.map(({ game }) => playedScore(game?.ended));
    mark = gauntletMark(stages, scores);
    marks.set(games, mark);
  }
  return mark;
}

/** Only the first attempt counts, unless it was called off. A challenge can be tried until it is passed. */
function isPlayable({ game, role, par, challenge }: PlayedStage): boolean {
  if (!game || game.status === "aborted") return true;
  if (!game.ended) return false;
  const score = playedScore(game.ended);
  return challenge !== undefined && (score === null || !reaches(role, score, par));
}

/** Each entrant plays each board in both roles, deals of their own or chapters of the path, against the optimal bots, when they like. */
export const GAUNTLET: TournamentFormat = {
  takes: { boards: true, deadline: true },
  roundName: () => "Round 1",

  plannedRounds: () => 1,
  whyNoRound: () => null,
  startRound: () => append({ type: "round-started", pairing: { pairs: [], bye: null }, plannedRounds: 1 }),
  isPlayedOut: () => false,

  onJoin(state): TournamentEvent[] {
    const { deals } = state.setup;
    if (!deals) return [];
    return [
      {
        type: "dealt",
        entrant: state.entrants.length,
        deals: dealsFor(state, deals.level as Level, deals.count as number),
      },
    ];
  },
  stages: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).map((stage) => {
      const { rules, role, par, game, challenge } = stage;
      return {
        rules,
        role,
        par,
        game: game?.id ?? null,
        ended: Boolean(game?.ended),
        score: playedScore(game?.ended),
        playable: isPlayable(stage),
        ...(challenge && { challenge: challenge.id }),
      };
    }),
  stageSetup(state, entrant, index): Setup {
    const [{ id, setup }, { number, player }] = [state, entrant];
    const stage = stagesFor(setup, entrant.deals)[index] as OwnStage;
    const entrants = byRole((role) => (role === stage.role ? number : null));
    return {
      ...startOf(stage),
      clock: setup.clock,
      listed: false,
      match: null,
      seats: byRole((role) => (role === stage.role ? player : opponentIn(setup, role))),
      tournament: { id, round: 0, slot: number, graceMs: null, entrants, ...(setup.class && { homework: true }) },
    };
  },
  waitingGame: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).find(({ game }) => game && !game.ended)?.game?.id ?? null,
  // Only the host can stop a clock, so the games of someone who withdraws go on.
  isHeld: (state, { slot }) => entrantAt(state, slot).status === "removed",
  isCalledOff(state, { id, slot }): boolean {
    const { stages, student } = entrantAt(state, slot);
    return !Object.values(stages).includes(id) || isPast(state, student, state.passedUntil);
  },

  outOf: ({ state }) => stageNames(state.setup).length,
  standings: memoized((snapshot: Snapshot) =>
    gauntletStandings(rankedEntrants(snapshot.state), (entrant) => markOf(snapshot, entrant)),
  ),
  // One for each entrant against each of the two bots.
  matches: (snapshot) =>
    GAUNTLET.standings(snapshot).flatMap((standing) => {
      const entrant = entrantAt(snapshot.state, standing.entrant);
      const stages = stagesPlayed(snapshot, entrant);
      return ROLES.toReversed().map((role) => ({
        players: [entrant.player, opponentIn(snapshot.state.setup, otherRole(role))] as const,
        ...gamesView(stages.flatMap((stage) => (stage.role === role && stage.game) || [])),
        points: null,
        decision: null,
        forfeit: false,
        rematch: false,
      }));
    }),

  tieBreakHeadings: ["Shortfall"],
  gameHeadings: ({ setup }) => stageNames(setup).map((name, index) => `Game ${index + 1}: ${name}`),
  exportedGames: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).map((stage) => ({
      game: stage.game,
      role: stage.role,
      par: stage.par,
      score: countedScore(stage, playedScore(stage.game?.ended)),
    })),
};
