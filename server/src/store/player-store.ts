import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import type { Change, Committer } from "./committer.ts";
import type { Database, Tables } from "./tables.ts";

export function passChange(pass: Tables["passes"]): Change {
  return {
    write: (transaction) =>
      transaction
        .insertInto("passes")
        .values(pass)
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
  };
}

export class PlayerStore {
  constructor(
    private readonly database: Database,
    private readonly committer: Committer,
  ) {}

  async add({ id, name, program }: Player, tokenHash: string, createdAt: number): Promise<void> {
    await this.committer.commit({
      async write(transaction: Database): Promise<void> {
        await transaction
          .insertInto("players")
          .values({ id, name, program: program ? 1 : 0, created_at: createdAt })
          .execute();
        await transaction.insertInto("tokens").values({ hash: tokenHash, player_id: id }).execute();
      },
    });
  }

  async byToken(hash: string): Promise<Player | undefined> {
    const row = await this.database
      .selectFrom("tokens")
      .innerJoin("players", "players.id", "tokens.player_id")
      .select(["players.id", "players.name", "players.program"])
      .where("tokens.hash", "=", hash)
      .executeTakeFirst();
    return row && { id: row.id, name: row.name, ...(row.program === 1 && { program: true }) };
  }

  passes(player: PlayerId): Promise<Tables["passes"][]> {
    return this.database.selectFrom("passes").selectAll().where("player_id", "=", player).execute();
  }

  async rename({ id, name }: Player): Promise<void> {
    await this.committer.commit({
      write: (transaction) => transaction.updateTable("players").set({ name }).where("id", "=", id).execute(),
    });
  }

  /** Replaces the player's earlier transfer, if there is one. */
  async addTransfer(player: PlayerId, hash: string, expiresAt: number): Promise<void> {
    await this.committer.commit({
      async write(transaction: Database): Promise<void> {
        await transaction.deleteFrom("transfers").where("player_id", "=", player).execute();
        await transaction.insertInto("transfers").values({ hash, player_id: player, expires_at: expiresAt }).execute();
      },
    });
  }

  /** Uses a transfer up, and gives its player the token. Does nothing if it is unknown or has expired. */
  async redeemTransfer(hash: string, tokenHash: string, now: number): Promise<void> {
    await this.committer.commit({
      async write(transaction: Database): Promise<void> {
        const transfer = await transaction
          .deleteFrom("transfers")
          .where("hash", "=", hash)
          .returningAll()
          .executeTakeFirst();
        if (!transfer || transfer.expires_at < now) return;
        await transaction.insertInto("tokens").values({ hash: tokenHash, player_id: transfer.player_id }).execute();
      },
    });
  }
}
