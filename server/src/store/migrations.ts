import { sql } from "kysely";
import { StoreError } from "./errors.ts";
import { separateStudentsFromPlayers } from "./migration-2.ts";
import { type Database, isSqlite } from "./tables.ts";

/** Step n takes a database from version n - 1 to version n. A released step never changes. */
const STEPS: readonly (readonly (string | ((transaction: Database) => Promise<void>))[])[] = [
  [
    "create table uptime (ms bigint not null)",
    "insert into uptime values (0)",
    "create table players (id text primary key, name text not null, program integer not null, created_at bigint not null)",
    "create table tokens (hash text primary key, player_id text not null)",
    "create table transfers (hash text primary key, player_id text not null, expires_at bigint not null)",
    `create table game_events (
      game_id text not null, seq integer not null, uptime bigint not null, event text not null,
      primary key (game_id, seq))`,
    `create table games (
      id text primary key, status text not null, listed integer not null, summary text not null,
      created_at bigint not null, due bigint, tournament_id text, round integer)`,
    "create index games_of_tournament on games (tournament_id, round) where tournament_id is not null",
    "create index games_due on games (due) where due is not null",
    "create index games_assigned on games (created_at) where tournament_id is not null",
    "create index games_listed on games (status, created_at) where listed = 1",
    `create table seats (
      game_id text not null, role text not null, player_id text not null, created_at bigint not null,
      primary key (game_id, role))`,
    "create index seats_of_player on seats (player_id, created_at, game_id)",
    `create table passes (
      player_id text not null, challenge_id text not null, helped integer not null,
      primary key (player_id, challenge_id, helped))`,
    `create table tournaments (
      id text primary key, code text not null unique, name text not null, created_at bigint not null,
      stamp bigint not null, due bigint)`,
    "create index tournaments_due on tournaments (due) where due is not null",
    `create table tournament_events (
      tournament_id text not null, seq integer not null, at bigint not null, event text not null,
      primary key (tournament_id, seq))`,
    `create table members (
      tournament_id text not null, player_id text not null, alias text,
      primary key (tournament_id, player_id))`,
    "create index members_by_player on members (player_id)",
  ],
  [
    "alter table games add column stamp bigint",
    "update games set stamp = 0 where tournament_id is not null",
    "drop index games_of_tournament",
    "create index games_of_tournament on games (tournament_id, stamp) where tournament_id is not null",
    "alter table seats add column entrant integer",
    `create table entrants (
      tournament_id text not null, entrant integer not null, alias text not null,
      primary key (tournament_id, entrant))`,
    "drop table members",
    `create table members (
      tournament_id text not null, player_id text not null, role text not null,
      primary key (tournament_id, player_id))`,
    "create index members_by_player on members (player_id)",
    separateStudentsFromPlayers,
    "create table seen_puzzles (player_id text not null, puzzle_id text not null, primary key (player_id, puzzle_id))",
    `create table first_attempts (
      player_id text not null, puzzle_id text not null, game_id text not null, rating integer not null,
      solved integer, settled_at bigint, primary key (player_id, puzzle_id))`,
    `create table daily_attempts (
      player_id text not null, day text not null, game_id text, tries integer not null, solved integer not null,
      primary key (player_id, day))`,
  ],
  [
    "create table classes (id text primary key, name text not null, created_at bigint not null, revision bigint not null)",
    `create table teachers (
      class_id text not null, key text not null, name text not null, link_hash text, created_at bigint not null,
      primary key (class_id, key))`,
    `create table teacher_devices (
      class_id text not null, player_id text not null, key text not null, primary key (class_id, player_id))`,
    "create index teacher_devices_by_player on teacher_devices (player_id)",
    `create table students (
      class_id text not null, key text not null, player_id text not null unique, name text not null,
      label text not null, id text, identifiers text not null, place integer, code text not null unique,
      signed_in integer not null, primary key (class_id, key))`,
    "alter table players add column class_id text",
    "alter table tokens add column program integer not null default 0",
    "create index tokens_by_player on tokens (player_id)",
    "alter table tournaments add column class_id text",
    "alter table tournaments add column summary text",
    "create index tournaments_of_class on tournaments (class_id, created_at) where class_id is not null",
  ],
  ["alter table games add column findings text"],
];

export function refuseNewerSchema(version: number): void {
  if (version <= STEPS.length) return;
  throw new StoreError(
    `The database was written by a newer version of bvs (schema ${version}; this one reads up to ${STEPS.length}). ` +
      "Upgrade bvs to open it.",
  );
}

/** Brings the database up to date, all at once or not at all. */
export async function migrate(database: Database, target: number = STEPS.length): Promise<void> {
  await database.transaction().execute(async (transaction) => {
    // Servers that start together wait here for the first. In SQLite the transaction is that lock.
    if (!isSqlite(database))
      await sql`select pg_advisory_xact_lock(hashtext('bvs'), hashtext(current_schema()))`.execute(transaction);
    await sql`create table if not exists schema_version (version integer primary key)`.execute(transaction);
    const applied = await transaction.selectFrom("schema_version").select("version").execute();
    const current = Math.max(0, ...applied.map(({ version }) => version));
    refuseNewerSchema(current);
    for (const [index, statements] of STEPS.slice(current, target).entries()) {
      for (const statement of statements)
        await (typeof statement === "string" ? sql.raw(statement).execute(transaction) : statement(transaction));
      await transaction
        .insertInto("schema_version")
        .values({ version: current + index + 1 })
        .execute();
    }
  });
}
