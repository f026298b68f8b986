import { type Kysely, SqliteAdapter } from "kysely";

/** Times named `…_at` are milliseconds since 1970, and those named `uptime` or `due` are the service's uptime. */
export interface Tables {
  schema_version: { version: number };
  uptime: { ms: number };
  players: { id: string; name: string; program: number; created_at: number };
  tokens: { hash: string; player_id: string };
  transfers: { hash: string; player_id: string; expires_at: number };
  /** The truth about every game. Rows are only ever added. */
  game_events: { game_id: string; seq: number; uptime: number; event: string };
  /** An index of the logs, written in the same transaction as the event that changes it. */
  games: {
    id: string;
    status: string;
    listed: number;
    summary: string;
    created_at: number;
    due: number | null;
    tournament_id: string | null;
    round: number | null;
    /** Its tournament's stamp when its standing last changed. */
    stamp?: number | null;
  };
  /** `entrant` is who sits there in a tournament's game, on whichever device. */
  seats: { game_id: string; role: string; player_id: string; created_at: number; entrant: number | null };
  passes: { player_id: string; challenge_id: string; helped: number };
  /** As a puzzle or as a deal. */
  seen_puzzles: { player_id: string; puzzle_id: string };
  /** A player's rating is worked out from these. `rating` is the puzzle's at the time. */
  first_attempts: {
    player_id: string;
    puzzle_id: string;
    game_id: string;
    rating: number;
    solved: number | null;
    settled_at: number | null;
  };
  /** `game_id` is the attempt that is under way. */
  daily_attempts: { player_id: string; day: string; game_id: string | null; tries: number; solved: number };
  /** `stamp` counts the changes to its log and its games. Its `due` is a date. */
  tournaments: { id: string; code: string; name: string; created_at: number; stamp: number; due: number | null };
  /** Rows are only added, except that a class list is blanked when another replaces it. */
  tournament_events: { tournament_id: string; seq: number; at: number; event: string };
  /** These two are indexes of the tournaments' logs. `alias` is the name on an entrant's games. */
  members: { tournament_id: string; player_id: string; role: "host" | "entrant" };
  entrants: { tournament_id: string; entrant: number; alias: string };
}

export type Database = Kysely<Tables>;

export function isSqlite(database: Database): boolean {
  return database.getExecutor().adapter instanceof SqliteAdapter;
}
