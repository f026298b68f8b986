import { type Kysely, SqliteAdapter } from "kysely";

/** Times named `…_at` are milliseconds since 1970, and those named `uptime` or `due` are the service's uptime. */
export interface Tables {
  schema_version: { version: number };
  uptime: { ms: number };
  players: { id: string; name: string; program: number; created_at: number; class_id?: string | null };
  /** `program` marks a student's token that a program signed in with. */
  tokens: { hash: string; player_id: string; program?: number };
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
    /** For a tournament's debrief: what its review found, in JSON. */
    findings?: string | null;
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
  tournaments: {
    id: string;
    code: string;
    name: string;
    created_at: number;
    stamp: number;
    due: number | null;
    class_id: string | null;
    /** For a class's: its marks, or null while they have changed since they were last worked out. */
    summary?: string | null;
  };
  /** Rows are only added, except that a class list is blanked when another replaces it. */
  tournament_events: { tournament_id: string; seq: number; at: number; event: string };
  /** These two are indexes of the tournaments' logs. `alias` is the name on an entrant's games. */
  members: { tournament_id: string; player_id: string; role: "host" | "entrant" };
  entrants: { tournament_id: string; entrant: number; alias: string };
  /** `revision` counts the changes to its students and teachers, and settles races between them. */
  classes: { id: string; name: string; created_at: number; revision: number };
  teachers: { class_id: string; key: string; name: string; link_hash: string | null; created_at: number };
  teacher_devices: { class_id: string; player_id: string; key: string };
  /** `label` tells namesakes apart, `identifiers` is JSON, and `place` is the order on the list: null once they left. */
  students: {
    class_id: string;
    key: string;
    player_id: string;
    name: string;
    label: string;
    id: string | null;
    identifiers: string;
    place: number | null;
    code: string;
    signed_in: number;
  };
}

/** As many keys as one statement names, well within every database's limit on parameters. */
export const MOST_KEYS = 500;

export type Database = Kysely<Tables>;

export function isSqlite(database: Database): boolean {
  return database.getExecutor().adapter instanceof SqliteAdapter;
}
