import { score } from "@bvs/shared/game/position";
import { type ByRole, byRole, ROLES, type Rules } from "@bvs/shared/game/rules";
import { type GameId, type GameStatus, type GameSummary, hasEnded } from "@bvs/shared/protocol/game";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import { par } from "@bvs/shared/theory/par";
import type { EndedGame } from "@bvs/shared/tournament/standings";
import { type Change, together } from "../store/committer.ts";
import type { GameRow, NamedSeat } from "../store/game-store.ts";
import { passChange } from "../store/player-store.ts";
import { touchChange } from "../store/tournament-store.ts";
import { botPlayer, botWithId } from "./bot-seats.ts";
import { dueAt } from "./deadlines.ts";
import type { Created, GameEvent } from "./log.ts";
import { attemptIn, type GameState } from "./state.ts";

type StoredSummary = Pick<GameSummary, "rules" | "clock" | "score" | "result"> & {
  readonly table?: Pick<TournamentGame, "slot" | "leg" | "seats" | "paused">;
};

/** What a tournament needs to know of one of its games, without reading its log. */
export interface TournamentGame {
  readonly id: GameId;
  readonly rules: Rules;
  readonly round: number;
  readonly slot: number;
  readonly leg: 1 | 2;
  readonly seats: ByRole<PlayerId>;
  readonly paused: boolean;
  readonly ended: EndedGame | null;
}

/** What to store for the events that take a game from `before` (null if it is new) to `after`. */
export function changeFor(
  before: GameState | null,
  after: GameState,
  events: readonly (Created | GameEvent)[],
  uptime: number,
): Change {
  const { id, createdAt } = after;
  const firstSeq = before?.seq ?? 0;
  const rows = events.map((event, index) => ({
    game_id: id,
    seq: firstSeq + index,
    uptime,
    event: JSON.stringify(event),
  }));
  const sameStanding =
    before?.status === after.status && before.paused === after.paused && before.seats === after.seats;
  if (sameStanding && before.listed === after.listed && dueAt(before) === dueAt(after)) return { gameEvents: rows };

  const seats = ROLES.flatMap((role) => {
    const player = after.seats[role];
    return player && player !== before?.seats[role]
      ? [{ game_id: id, role, player_id: player, created_at: createdAt }]
      : [];
  });
  const append = { gameEvents: rows, games: [gameRow(after)], seats };
  const { tournament } = after.setup;
  if (tournament && before && !sameStanding) return together(append, touchChange(tournament.id));
  const pass = before?.result ? null : passIn(after);
  return pass ? together(append, pass) : append;
}

function passIn(state: GameState): Change | null {
  const attempt = attemptIn(state);
  const player = state.setup.challenge && state.seats[state.setup.challenge.role];
  if (!attempt?.passed || !player) return null;
  return passChange({ player_id: player, challenge_id: attempt.id, helped: Number(attempt.helped) });
}

function gameRow(state: GameState): GameRow {
  const { rules, clock, tournament, match } = state.setup;
  const table = tournament && {
    slot: tournament.slot,
    leg: match?.leg ?? 1,
    seats: byRole((role) => state.seats[role] ?? ""),
    paused: state.paused,
  };
  const ended = hasEnded(state);
  const summary: StoredSummary = {
    rules,
    clock,
    score: ended ? score(state.position) : null,
    result: state.result,
    table,
  };
  return {
    id: state.id,
    status: state.status,
    listed: Number(state.listed && !ended),
    summary: JSON.stringify(summary),
    created_at: state.createdAt,
    due: dueAt(state),
    tournament_id: tournament?.id ?? null,
    round: tournament?.round ?? null,
  };
}

export function summaryOf(row: GameRow, seats: readonly NamedSeat[]): GameSummary {
  const { rules, clock, score, result }: StoredSummary = JSON.parse(row.summary);
  const { id, created_at: createdAt } = row;
  const status = row.status as GameStatus;
  return { id, rules, par: par(rules), status, players: playersOf(id, seats), result, score, clock, createdAt };
}

export function tournamentGameOf({ id, status, summary, round }: GameRow): TournamentGame {
  const { rules, score, result, table }: Required<StoredSummary> = JSON.parse(summary);
  return { id, rules, round: round ?? 0, ...table, ended: status === "playing" ? null : { score: score ?? 0, result } };
}

export function playersOf(id: GameId, seats: readonly NamedSeat[]): ByRole<Player | null> {
  return byRole((role) => {
    const seat = seats.find((candidate) => candidate.gameId === id && candidate.role === role);
    if (!seat) return null;
    const bot = botWithId(seat.playerId);
    if (bot) return botPlayer(bot);
    const name = seat.tournamentId ? (seat.alias ?? "Student") : (seat.name ?? "");
    return { id: seat.playerId, name, ...(seat.program === 1 && { program: true }) };
  });
}
