import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentId, TournamentListing } from "@bvs/shared/protocol/tournament";
import type { Change } from "./committer.ts";
import { LostRace } from "./errors.ts";
import type { GameRow } from "./game-store.ts";
import { prepared } from "./prepared.ts";
import { rowInserter } from "./row-inserter.ts";
import type { Database, Tables } from "./tables.ts";

export type TournamentEventRow = Tables["tournament_events"];
export type MemberRow = Tables["members"];

/** New events of one tournament, and what they change in its indexes. */
export interface TournamentAppend {
  readonly seq: number;
  readonly at: number;
  readonly events: readonly object[];
  readonly left: readonly PlayerId[];
  readonly joined: readonly MemberRow[];
  readonly aliases: readonly (readonly [entrant: number, alias: string])[];
  readonly name?: string;
  /** An earlier event that must not be kept, and what takes its place. */
  readonly overwritten?: { readonly seq: number; readonly event: object };
}

/** Differs whenever a tournament, or its class, has changed. */
export interface Version {
  readonly stamp: number;
  readonly classId: string | null;
  readonly classRevision: number | null;
}

const MOST_LISTED = 50;
const MOST_MISSED = 10;

const insertEvents = rowInserter("tournament_events", ["tournament_id", "seq", "at", "event"]);
const insertMembers = rowInserter("members", ["tournament_id", "player_id", "role"]);
const upsertAliases = rowInserter(
  "entrants",
  ["tournament_id", "entrant", "alias"],
  "on conflict (tournament_id, entrant) do update set alias = excluded.alias",
);

function eventRows(id: TournamentId, seq: number, at: number, events: readonly object[]): TournamentEventRow[] {
  return events.map((event, index) => ({ tournament_id: id, seq: seq + index, at, event: JSON.stringify(event) }));
}

/**
 * Raises a tournament's stamp and marks it as due, and gives that stamp to its new games and to `changed`. The row's
 * lock is held until the commit, so stamps become visible in order. Returns false if there is no such tournament.
 */
async function touch(transaction: Database, id: TournamentId, changed?: GameId): Promise<boolean> {
  const touched = await transaction
    .updateTable("tournaments")
    .set((row) => ({ stamp: row("stamp", "+", 1), due: 0, summary: null }))
    .where("id", "=", id)
    .returning("stamp")
    .executeTakeFirst();
  if (!touched) return false;
  const stampGames = transaction.updateTable("games").set(touched);
  await stampGames.where("tournament_id", "=", id).where("stamp", "is", null).execute();
  if (changed) await stampGames.where("id", "=", changed).execute();
  return true;
}

/** For a change in how one of a tournament's games stands. */
export function touchChange(id: TournamentId, game: GameId): Change {
  return { write: (transaction) => touch(transaction, id, game) };
}

/** Stores what the reviews of games found. No mark changes, so the summary stands. */
export function findingsChange(id: TournamentId, found: ReadonlyMap<GameId, string>): Change {
  return {
    async write(transaction: Database): Promise<void> {
      const stamped = await transaction
        .updateTable("tournaments")
        .set((row) => ({ stamp: row("stamp", "+", 1) }))
        .where("id", "=", id)
        .returning("stamp")
        .executeTakeFirst();
      for (const [game, findings] of stamped ? found : [])
        await transaction
          .updateTable("games")
          .set({ findings, ...stamped })
          .where("id", "=", game)
          .execute();
    },
  };
}

export function creationChange(row: Tables["tournaments"], events: readonly object[], host: PlayerId): Change {
  return {
    async write(transaction: Database): Promise<void> {
      await transaction.insertInto("tournaments").values(row).execute();
      await insertEvents(transaction, eventRows(row.id, 0, row.created_at, events));
      await insertMembers(transaction, [{ tournament_id: row.id, player_id: host, role: "host" }]);
    },
  };
}

export function appendChange(id: TournamentId, append: TournamentAppend): Change {
  const { seq, at, events, left, joined, aliases, name, overwritten } = append;
  return {
    async write(transaction: Database): Promise<void> {
      // Deleting a tournament frees its log's keys, and no name may be stored under them afterwards.
      if (!(await touch(transaction, id))) throw new LostRace();
      await insertEvents(transaction, eventRows(id, seq, at, events));
      if (left.length > 0)
        await transaction
          .deleteFrom("members")
          .where("tournament_id", "=", id)
          .where("player_id", "in", left)
          .execute();
      await insertMembers(transaction, joined);
      await upsertAliases(
        transaction,
        aliases.map(([entrant, alias]) => ({ tournament_id: id, entrant, alias })),
      );
      if (name !== undefined) await transaction.updateTable("tournaments").set({ name }).where("id", "=", id).execute();
      if (overwritten) {
        await transaction
          .updateTable("tournament_events")
          .set({ event: JSON.stringify(overwritten.event) })
          .where("tournament_id", "=", id)
          .where("seq", "=", overwritten.seq)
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
      for (const table of ["tournament_events", "members", "entrants"] as const)
        await transaction.deleteFrom(table).where("tournament_id", "=", id).execute();
    },
  };
}

/** Says when a tournament is next owed something, and how its marks stand, unless it has changed since `stamp`. */
export function dueChange(id: TournamentId, stamp: number, due: number | null, summary: string | null): Change {
  return {
    write: (transaction) =>
      transaction
        .updateTable("tournaments")
        .set({ due, summary })
        .where("id", "=", id)
        .where("stamp", "=", stamp)
        .execute(),
  };
}

export class TournamentStore {
  readonly events: (id: TournamentId, fromSeq: number) => Promise<TournamentEventRow[]>;
  /** The games whose standing has changed since the tournament had that stamp. */
  readonly games: (id: TournamentId, afterStamp: number) => Promise<GameRow[]>;
  private readonly versions: (id: TournamentId) => Promise<Version[]>;

  constructor(private readonly database: Database) {
    this.versions = prepared(database, (id: TournamentId) =>
      database
        .selectFrom("tournaments")
        .leftJoin("classes", "classes.id", "tournaments.class_id")
        .select(["stamp", "classes.id as classId", "classes.revision as classRevision"])
        .where("tournaments.id", "=", id),
    );
    this.events = prepared(database, (id: TournamentId, fromSeq: number) =>
      database
        .selectFrom("tournament_events")
        .selectAll()
        .where("tournament_id", "=", id)
        .where("seq", ">=", fromSeq)
        .orderBy("seq"),
    );
    this.games = prepared(database, (id: TournamentId, afterStamp: number) =>
      database.selectFrom("games").selectAll().where("tournament_id", "=", id).where("stamp", ">", afterStamp),
    );
  }

  async version(id: TournamentId): Promise<Version | undefined> {
    return (await this.versions(id))[0];
  }

  async withCode(code: string): Promise<TournamentId | undefined> {
    return (await this.database.selectFrom("tournaments").select("id").where("code", "=", code).executeTakeFirst())?.id;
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

  /** The latest in which a game ended because someone never moved, and the player sat in it. */
  async withMissedGames(player: PlayerId): Promise<TournamentId[]> {
    const rows = await this.database
      .selectFrom("seats")
      .innerJoin("games", "games.id", "seats.game_id")
      .select("games.tournament_id as id")
      .where("seats.player_id", "=", player)
      .where("games.summary", "like", '%"neverMoved"%')
      .orderBy("seats.created_at", "desc")
      .limit(MOST_MISSED)
      .execute();
    return [...new Set(rows.flatMap(({ id }) => id ?? []))];
  }

  ofPlayer(player: PlayerId): Promise<TournamentListing[]> {
    return this.database
      .selectFrom("members")
      .innerJoin("tournaments", "tournaments.id", "members.tournament_id")
      .select(["id", "name", "role", "created_at as createdAt"])
      .where("player_id", "=", player)
      .orderBy("created_at", "desc")
      .limit(MOST_LISTED)
      .execute();
  }
}
