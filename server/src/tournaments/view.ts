import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { otherRole, ROLES } from "@bvs/shared/game/rules";
import type { Player } from "@bvs/shared/protocol/player";
import type {
  Entry,
  Round,
  StandingRow,
  Tournament,
  TournamentBrief,
  TournamentMatch,
} from "@bvs/shared/protocol/tournament";
import { stagesOf } from "@bvs/shared/tournament/gauntlet";
import { type Pair, timesMet } from "@bvs/shared/tournament/rounds";
import { playedScore, type Standing } from "@bvs/shared/tournament/standings";
import { botId } from "../games/bot-seats.ts";
import type { TournamentGame } from "../games/rows.ts";
import { type Progress, type RoundProgress, stageGames } from "./progress.ts";
import { type Entrant, entrantAt, publicName } from "./state.ts";

const LEADERS = 3;

/** Only the host sees through nicknames. */
export type Viewer = "host" | "entrant";

export function playerView({ state }: Progress, entrant: Entrant, viewer: Viewer): Player {
  return {
    id: entrant.player,
    name: viewer === "host" ? entrant.name : publicName(state, entrant),
    ...(entrant.program && { program: true }),
  };
}

function briefView({ state, status, plannedRounds }: Progress, now: number): TournamentBrief {
  const { id, code, setup, switches, nextRoundAt } = state;
  return {
    id,
    code,
    ...setup,
    ...switches,
    status,
    plannedRounds,
    nextRoundInMs: nextRoundAt && Math.max(0, nextRoundAt - now),
  };
}

export function tournamentView(progress: Progress, viewer: Viewer, now: number): Tournament {
  return {
    ...briefView(progress, now),
    rounds: progress.rounds.map((round, index) => roundView(progress, round, index)),
    standings: progress.standings.map((standing) => standingView(progress, standing, viewer)),
  };
}

function standingView(progress: Progress, { entrant: number, ...standing }: Standing, viewer: Viewer): StandingRow {
  const entrant = entrantAt(progress.state, number);
  return { player: playerView(progress, entrant, viewer), ...standing, status: entrant.status };
}

function roundView(progress: Progress, round: RoundProgress, index: number): Round {
  const { state } = progress;
  const met = timesMet(state.rounds.slice(0, index));
  return {
    finished: round.finished,
    bye: round.bye === null ? null : entrantAt(state, round.bye).player,
    matches:
      state.setup.format === "gauntlet"
        ? progress.standings.flatMap(({ entrant }) => gauntletMatches(progress, entrantAt(state, entrant)))
        : round.pairs.map((pair, match) => matchView(progress, round, match, met(...pair) > 0)),
  };
}

function gamesView(games: readonly TournamentGame[]): Pick<TournamentMatch, "games" | "scores"> {
  return { games: games.map(({ id }) => id), scores: games.map(({ ended }) => playedScore(ended)) };
}

function matchView({ state }: Progress, round: RoundProgress, match: number, rematch: boolean): TournamentMatch {
  const [first, second] = round.pairs[match] as Pair;
  return {
    players: [entrantAt(state, first).player, entrantAt(state, second).player],
    ...gamesView(round.games[match] ?? []),
    points: round.results[match]?.points ?? null,
    decision: round.decisions[match]?.decision ?? null,
    rematch,
  };
}

/** One match against each of the two bots. */
function gauntletMatches({ state, games }: Progress, entrant: Entrant): TournamentMatch[] {
  const begun = stageGames(state, games, entrant).filter((game) => game !== undefined);
  return ROLES.toReversed().map((role) => {
    const bot = botId(DEFAULT_BOTS[otherRole(role)]);
    const against = begun.filter(({ seats }) => seats[otherRole(role)] === bot);
    return { players: [entrant.player, bot], ...gamesView(against), points: null, decision: null, rematch: false };
  });
}

export function entryView(progress: Progress, entrant: Entrant, now: number): Entry {
  const { state, standings, games } = progress;
  const standing = standings.find((row) => row.entrant === entrant.number);
  const begun = stageGames(state, games, entrant);
  const round = latestRound(progress, entrant);
  const waiting =
    round?.match && !round.finished && !round.match.points
      ? round.match.games.at(-1)
      : begun.find((game) => game && !game.ended)?.id;
  return {
    tournament: briefView(progress, now),
    name: entrant.name,
    nickname: entrant.nickname,
    status: entrant.status,
    standing: standing ? standingView(progress, standing, "entrant") : null,
    entrants: standings.length,
    leaders: standings.slice(0, LEADERS).map((row) => standingView(progress, row, "entrant")),
    round,
    stages:
      state.setup.format === "gauntlet"
        ? stagesOf(state.setup.boards).map((stage, index) => ({
            ...stage,
            game: begun[index]?.id ?? null,
            ended: Boolean(begun[index]?.ended),
            score: playedScore(begun[index]?.ended),
          }))
        : [],
    game: waiting ?? null,
  };
}

function latestRound(progress: Progress, { number }: Entrant): Entry["round"] {
  const { state, rounds } = progress;
  const round = rounds.at(-1);
  if (!round) return null;
  const match = round.pairs.findIndex((pair) => pair.includes(number));
  const opponent = round.pairs[match]?.find((other) => other !== number);
  const metBefore = rounds
    .slice(0, -1)
    .some(({ pairs }) => pairs.some((pair) => pair.includes(number) && pair.includes(opponent ?? -1)));
  return {
    number: rounds.length,
    finished: round.finished,
    bye: round.bye === number,
    match:
      opponent === undefined
        ? null
        : {
            ...matchView(progress, round, match, metBefore),
            opponent: playerView(progress, entrantAt(state, opponent), "entrant"),
          },
  };
}
