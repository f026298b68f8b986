import { sql } from "kysely";
import { ClassStore } from "./class-store.ts";
import { type Change, type Commit, Committer } from "./committer.ts";
import { GameStore } from "./game-store.ts";
import { PlayerStore } from "./player-store.ts";
import { PuzzleStore } from "./puzzle-store.ts";
import { type Database, isSqlite } from "./tables.ts";
import { TournamentStore } from "./tournament-store.ts";

/** Everything that outlives the process. */
export class Store {
  readonly classes: ClassStore;
  readonly games: GameStore;
  readonly players: PlayerStore;
  readonly puzzles: PuzzleStore;
  readonly tournaments: TournamentStore;
  private readonly committer: Committer;

  constructor(private readonly database: Database) {
    this.committer = new Committer(database);
    this.classes = new ClassStore(database);
    this.games = new GameStore(database);
    this.puzzles = new PuzzleStore(database);
    this.tournaments = new TournamentStore(database);
    this.players = new PlayerStore(database, this.committer);
  }

  /** Whether other servers may be writing to it. */
  get mayBeShared(): boolean {
    return !isSqlite(this.database);
  }

  /** Every server writes a heartbeat each second, so one that is running has a connection that was busy just now. */
  async otherServers(): Promise<number> {
    const { rows } = await sql`
      select distinct application_name from pg_stat_activity
      where datname = current_database() and application_name like concat('bvs % ', hashtext(current_schema()))
        and application_name <> current_setting('application_name')
        and coalesce(state_change, now()) > now() - interval '5 seconds'`.execute(this.database);
    return rows.length;
  }

  commit(change: Change): Promise<Commit> {
    return this.committer.commit(change);
  }

  async uptime(): Promise<number> {
    return (await this.database.selectFrom("uptime").select("ms").executeTakeFirstOrThrow()).ms;
  }

  async saveUptime(ms: number): Promise<void> {
    await this.commit({
      write: (transaction) => transaction.updateTable("uptime").set({ ms }).where("ms", "<", ms).execute(),
    });
  }

  /** SQLite overwrites what is deleted, but its write-ahead log keeps old pages until this. */
  async scrub(): Promise<void> {
    if (isSqlite(this.database)) await sql`pragma wal_checkpoint(truncate)`.execute(this.database);
  }

  /** Resolves once no write is waiting, nor any that the last one set off. */
  async settled(): Promise<void> {
    do await new Promise(setImmediate);
    while (this.committer.busy);
  }

  async close(): Promise<void> {
    await this.settled();
    await this.database.destroy();
  }
}
