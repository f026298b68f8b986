import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentId, TournamentListing } from "@bvs/shared/protocol/tournament";
import type { Change } from "./committer.ts";
import type { GameRow } from "./game-store.ts";
import type { Database, Tables } from "./tables.ts";

export type TournamentRow = Tables["tournaments"];
export type TournamentEventRow = Tables["tournament_events"];
export type MemberRow = Tables["members"];

const MOST_LISTED = 50;

/** Marks a tournament as changed, so that every server reads it again and one of them tends it. */
export function touchChange(id: TournamentId): Change {
  return {
    write: (transaction) =>
      transaction
        .updateTable("tournaments")
        .set((row) => ({ stamp: row("stamp", "+", 1), due: 0 }))
        .where("id", "=", id)
        .execute(),
  };
}

export function tournamentChange(row: TournamentRow): Change {
  return { write: (transaction) => transaction.insertInto("tournaments").values(row).execute() };
}

/** New events of one tournament, with the members that they add or rename. */
export function tournamentAppend(events: readonly TournamentEventRow[], members: readonly MemberRow[]): Change {
  return {
    async write(transaction: Database): Promise<void> {
      await transaction.insertInto("tournament_events").values(events).execute();
      for (const member of members) {
        await transaction
          .insertInto("members")
          .values(member)
          .onConflict((conflict) =>
            conflict.columns(["tournament_id", "player_id"]).doUpdateSet({ alias: member.alias }),
          )
          .execute();
      }
    },
  };
}

/** Removes everything that holds a name. The games stay, with nameless seats. */
export function deletionChange(id: TournamentId): Change {
  return {
    async write(transaction: Database): Promise<void> {
      await transaction.deleteFrom("tournaments").where("id", "=", id).execute();
      await transaction.deleteFrom("tournament_events").where("tournament_id", "=", id).execute();
      await transaction.deleteFrom("members").where("tournament_id", "=", id).execute();
    },
  };
}

/** Says when a tournament is next owed something, unless it has changed since `stamp`. */
export function tendedChange(id: TournamentId, stamp: number, due: number | null): Change {
  return {
    write: (transaction) =>
      transaction.updateTable("tournaments").set({ due }).where("id", "=", id).where("stamp", "=", stamp).execute(),
  };
}

export class TournamentStore {
  constructor(private readonly database: Database) {}

  async stamp(id: TournamentId): Promise<number | undefined> {
    return (await this.database.selectFrom("tournaments").select("stamp").where("id", "=", id).executeTakeFirst())
      ?.stamp;
  }

  async withCode(code: string): Promise<TournamentId | undefined> {
    return (await this.database.selectFrom("tournaments").select("id").where("code", "=", code).executeTakeFirst())?.id;
  }

  events(id: TournamentId, fromSeq: number): Promise<TournamentEventRow[]> {
    return this.database
      .selectFrom("tournament_events")
      .selectAll()
      .where("tournament_id", "=", id)
      .where("seq", ">=", fromSeq)
      .orderBy("seq")
      .execute();
  }

  games(id: TournamentId, fromRound: number): Promise<GameRow[]> {
    return this.database
      .selectFrom("games")
      .selectAll()
      .where("tournament_id", "=", id)
      .where("round", ">=", fromRound)
      .execute();
  }

  async due(date: number, limit: number): Promise<TournamentId[]> {
    const rows = await this.database
      .selectFrom("tournaments")
      .select("id")
      .where("due", "<=", date)
      .orderBy("due")
      .limit(limit)
      .execute();
    return rows.map(({ id }) => id);
  }

  async ofPlayer(player: PlayerId): Promise<TournamentListing[]> {
    const rows = await this.database
      .selectFrom("members")
      .innerJoin("tournaments", "tournaments.id", "members.tournament_id")
      .select(["id", "name", "alias", "created_at"])
      .where("player_id", "=", player)
      .orderBy("created_at", "desc")
      .limit(MOST_LISTED)
      .execute();
    return rows.map(({ id, name, alias, created_at }) => ({
      id,
      name,
      role: alias === null ? "host" : "entrant",
      createdAt: created_at,
    }));
  }
}
