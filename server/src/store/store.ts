import { type Change, type Commit, Committer } from "./committer.ts";
import { GameStore } from "./game-store.ts";
import { PlayerStore } from "./player-store.ts";
import type { Database } from "./tables.ts";

/** Everything that outlives the process. */
export class Store {
  readonly games: GameStore;
  readonly players: PlayerStore;
  private readonly committer: Committer;

  constructor(private readonly database: Database) {
    this.committer = new Committer(database);
    this.games = new GameStore(database);
    this.players = new PlayerStore(database, this.committer);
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
