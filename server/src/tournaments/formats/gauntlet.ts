import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { boardName, roleName } from "@bvs/shared/game/notation";
import { byRole, otherRole, ROLES, type Role } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { memoized } from "@bvs/shared/memoized";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentSetup } from "@bvs/shared/protocol/tournament";
import type { Level, Puzzle } from "@bvs/shared/puzzles/puzzle";
import { randomStream, shuffled } from "@bvs/shared/random";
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
import { puzzlesOf, storedPuzzle } from "../../deals/bank.ts";
import { botId } from "../../games/bot-seats.ts";
import { dealt } from "../../games/deal.ts";
import type { Setup } from "../../games/events.ts";
import { append } from "../append.ts";
import { type Entrant, entrantAt, rankedEntrants } from "../entrant.ts";
import type { TournamentEvent } from "../events.ts";
import { gamesView } from "../matches.ts";
import { gamesAt, type Snapshot, type TournamentGame } from "../snapshot.ts";
import type { TournamentState } from "../state.ts";
import type { TournamentFormat } from "./format.ts";

interface OwnStage extends Stage {
  readonly deal?: Puzzle;
}

function stagesFor({ setup }: TournamentState, { deals }: Entrant): OwnStage[] {
  if (!deals) return stagesOf(setup.boards);
  return deals.map(storedPuzzle).map((deal) => ({ rules: deal.rules, role: deal.role, par: deal.goal, deal }));
}

/** Each stage, with the entrant's game in it. A gauntlet has one round, in which each entrant has a slot. */
function stagesPlayed(snapshot: Snapshot, entrant: Entrant): (Stage & { game: TournamentGame | undefined })[] {
  const games = gamesAt(snapshot, 0, entrant.number);
  return stagesFor(snapshot.state, entrant).map((stage, index) => ({
    ...stage,
    game: games.find(({ id }) => id === entrant.stages[index]),
  }));
}

/** Deals take turns in role, as boards do. */
function roleOfStage(index: number): Role {
  return index % 2 === 0 ? "scheduler" : "builder";
}

/** Each entrant takes the next few of one shuffle, so none is dealt twice until the bank runs out. */
function dealsFor({ seed, entrants }: TournamentState, level: Level, count: number): string[] {
  const decks = byRole((role) => shuffled(puzzlesOf(level, role), randomStream(seed, "deals", role)));
  return range(0, count - 1).map((index) => {
    const deck = decks[roleOfStage(index)];
    return (deck[(entrants.length * Math.ceil(count / 2) + Math.floor(index / 2)) % deck.length] as Puzzle).id;
  });
}

function opponentIn({ deals }: TournamentSetup, role: Role): PlayerId {
  return botId(deals ? "perfect" : DEFAULT_BOTS[role]);
}

/** By the entrant's games, so that one game's end has only one mark worked out again. */
const marksOn = memoized((_boardsOrDeals: object) => new WeakMap<readonly TournamentGame[], GauntletMark>());

function markOf(snapshot: Snapshot, number: EntrantNumber): GauntletMark {
  const entrant = entrantAt(snapshot.state, number);
  const marks = marksOn(entrant.deals ?? snapshot.state.setup.boards);
  const games = gamesAt(snapshot, 0, number);
  let mark = marks.get(games);
  if (!mark) {
    const stages = stagesPlayed(snapshot, entrant);
    const scores = stages.map(({ game }) => playedScore(game?.ended));
    mark = gauntletMark(stages, scores);
    marks.set(games, mark);
  }
  return mark;
}

/** Each entrant plays each board in both roles, or deals of their own, against the optimal bots, when they like. */
export const GAUNTLET: TournamentFormat = {
  takes: { boards: true, deadline: true, rounds: false },

  plannedRounds: () => 1,
  whyNoRound: () => null,
  startRound: () => append({ type: "round-started", pairing: { pairs: [], bye: null }, plannedRounds: 1 }),
  isPlayedOut: () => false,

  onJoin(state): TournamentEvent[] {
    const { deals } = state.setup;
    if (!deals) return [];
    return [
      { type: "dealt", entrant: state.entrants.length, deals: dealsFor(state, deals.level, deals.count as number) },
    ];
  },
  stages: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).map(({ rules, role, par, game }) => ({
      rules,
      role,
      par,
      game: game?.id ?? null,
      ended: Boolean(game?.ended),
      score: playedScore(game?.ended),
    })),
  stageSetup(state, entrant, index): Setup {
    const [{ id, setup }, { number, player }] = [state, entrant];
    const stage = stagesFor(state, entrant)[index] as OwnStage;
    const entrants = byRole((role) => (role === stage.role ? number : null));
    return {
      ...(stage.deal ? dealt(stage.deal) : { rules: stage.rules }),
      clock: setup.clock,
      listed: false,
      match: null,
      seats: byRole((role) => (role === stage.role ? player : opponentIn(setup, role))),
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
        players: [entrant.player, opponentIn(snapshot.state.setup, otherRole(role))] as const,
        ...gamesView(stages.flatMap((stage) => (stage.role === role && stage.game) || [])),
        points: null,
        decision: null,
        forfeit: false,
        rematch: false,
      }));
    }),

  tieBreakHeadings: ["Shortfall"],
  gameHeadings: ({ setup }) =>
    setup.deals
      ? range(0, (setup.deals.count as number) - 1).map(
          (index) => `Game ${index + 1}: ${roleName(roleOfStage(index))}, dealt`,
        )
      : stagesOf(setup.boards).map(
          ({ rules, role }, index) => `Game ${index + 1}: ${roleName(role)} on ${boardName(rules)}`,
        ),
  exportedGames: (snapshot, entrant) =>
    stagesPlayed(snapshot, entrant).map((stage) => ({
      game: stage.game,
      role: stage.role,
      par: stage.par,
      score: countedScore(stage, playedScore(stage.game?.ended)),
    })),
};
