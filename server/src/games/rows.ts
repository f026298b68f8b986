import { score } from "@bvs/shared/game/position";
import { type ByRole, byRole, ROLES, type Role } from "@bvs/shared/game/rules";
import { type GameId, type GameStatus, type GameSummary, hasEnded } from "@bvs/shared/protocol/game";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import type { Change } from "../store/committer.ts";
import type { GameRow, NamedSeat } from "../store/game-store.ts";
import { botPlayer, botWithId } from "./bot-seats.ts";
import { dueAt, neverMoved } from "./deadlines.ts";
import { parOf, startOf } from "./deal.ts";
import type { ChallengeSetup, Created, GameEvent, Setup } from "./events.ts";
import { type GameState, hasSameStanding, isPassed } from "./state.ts";

/** What a game's row says of it, so that lists and tournaments need not read its log. */
export interface StoredSummary extends Pick<GameSummary, "rules" | "clock" | "score" | "result">, Pick<Setup, "deal"> {
  /** For a tournament's game. */
  readonly table?: {
    readonly slot: number;
    readonly leg: 1 | 2;
    readonly entrants: ByRole<number | null>;
    readonly seats: ByRole<PlayerId>;
    readonly paused: boolean;
    readonly held?: boolean;
    /** The uptime at which it ended, or was held. */
    readonly stoppedAt?: number;
    /** Those who forfeited its match by never moving. */
    readonly neverMoved?: readonly Role[];
  };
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
  if (before && hasSameStanding(before, after) && before.listed === after.listed && dueAt(before) === dueAt(after))
    return { gameEvents: rows };

  const seats = ROLES.flatMap((role) => {
    const player = after.seats[role];
    const entrant = after.setup.tournament?.entrants[role] ?? null;
    return player && player !== before?.seats[role]
      ? [{ game_id: id, role, player_id: player, created_at: createdAt, entrant }]
      : [];
  });
  return { gameEvents: rows, games: [gameRow(after, uptime)], seats };
}

function gameRow(state: GameState, uptime: number): GameRow {
  const { rules, clock, tournament, match, deal } = state.setup;
  const ended = hasEnded(state);
  const table = tournament && {
    slot: tournament.slot,
    leg: match?.leg ?? 1,
    entrants: tournament.entrants,
    seats: byRole((role) => state.seats[role] ?? ""),
    paused: state.paused,
    held: state.held,
    stoppedAt: state.held ? state.since : ended ? uptime : undefined,
    neverMoved: neverMoved(state),
  };
  const summary: StoredSummary = {
    rules,
    clock,
    score: ended ? score(state.position) : null,
    result: state.result,
    table,
    deal,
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

export function summaryOf(row: GameRow, seats: readonly NamedSeat[], challenge?: ChallengeSetup): GameSummary {
  const { rules, clock, score, result, deal }: StoredSummary = JSON.parse(row.summary);
  const { id, created_at: createdAt } = row;
  const status = row.status as GameStatus;
  return {
    id,
    rules,
    par: parOf({ rules, deal }),
    start: startOf({ deal }),
    status,
    players: playersOf(id, seats),
    result,
    score,
    clock,
    challenge: challenge
      ? { id: challenge.id, goal: challenge.goal, passed: isPassed(challenge, result, score ?? 0) }
      : null,
    createdAt,
  };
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
