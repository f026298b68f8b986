import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { sql } from "kysely";
import type { Change } from "./committer.ts";
import { rowInserter } from "./row-inserter.ts";
import type { Database, Tables } from "./tables.ts";

export type FirstAttemptRow = Tables["first_attempts"];
export type DailyRow = Tables["daily_attempts"];

const insertSeen = rowInserter("seen_puzzles", ["player_id", "puzzle_id"], "on conflict do nothing");

export function seenChange(players: readonly PlayerId[], puzzle: string): Change {
  const rows = players.map((player) => ({ player_id: player, puzzle_id: puzzle }));
  return { write: (transaction) => insertSeen(transaction, rows) };
}

/** Makes a game the first attempt, unless one has been settled. */
export function firstAttemptChange(row: FirstAttemptRow): Change {
  return {
    write: (transaction) =>
      transaction
        .insertInto("first_attempts")
        .values(row)
        .onConflict((conflict) =>
          conflict
            .columns(["player_id", "puzzle_id"])
            .doUpdateSet({ game_id: row.game_id })
            .where("first_attempts.solved", "is", null),
        )
        .execute(),
  };
}

/** Only the first word on an attempt counts. */
export function settleAttemptChange(player: PlayerId, puzzle: string, solved: boolean, at: number): Change {
  return {
    write: (transaction) =>
      transaction
        .updateTable("first_attempts")
        .set({ solved: Number(solved), settled_at: at })
        .where("player_id", "=", player)
        .where("puzzle_id", "=", puzzle)
        .where("solved", "is", null)
        .execute(),
  };
}

export function dailyBegunChange(player: PlayerId, day: string, game: GameId): Change {
  return {
    write: (transaction) =>
      transaction
        .insertInto("daily_attempts")
        .values({ player_id: player, day, game_id: game, tries: 0, solved: 0 })
        .onConflict((conflict) => conflict.columns(["player_id", "day"]).doUpdateSet({ game_id: game }))
        .execute(),
  };
}

/** Once a day's puzzle is solved, further tries do not count. */
export function dailyEndedChange(player: PlayerId, day: string, solved: boolean): Change {
  return {
    write: (transaction) =>
      transaction
        .updateTable("daily_attempts")
        .set({ game_id: null, tries: sql`tries + 1 - solved`, ...(solved && { solved: 1 }) })
        .where("player_id", "=", player)
        .where("day", "=", day)
        .execute(),
  };
}

export class PuzzleStore {
  constructor(private readonly database: Database) {}

  /** For each puzzle, how many of the players have seen it. */
  async timesSeen(players: readonly PlayerId[]): Promise<Map<string, number>> {
    if (players.length === 0) return new Map();
    const rows = await this.database
      .selectFrom("seen_puzzles")
      .select(({ fn }) => ["puzzle_id", fn.countAll<number>().as("count")])
      .where("player_id", "in", players)
      .groupBy("puzzle_id")
      .execute();
    return new Map(rows.map(({ puzzle_id, count }) => [puzzle_id, count]));
  }

  /** The puzzles that each of at least one player has seen. */
  async seen(players: readonly PlayerId[]): Promise<Map<PlayerId, Set<string>>> {
    const rows = await this.database.selectFrom("seen_puzzles").selectAll().where("player_id", "in", players).execute();
    const seen = new Map(players.map((player) => [player, new Set<string>()]));
    for (const { player_id, puzzle_id } of rows) seen.get(player_id)?.add(puzzle_id);
    return seen;
  }

  /** The settled ones are in the order of their settling. */
  firstAttempts(player: PlayerId): Promise<FirstAttemptRow[]> {
    return this.database
      .selectFrom("first_attempts")
      .selectAll()
      .where("player_id", "=", player)
      .orderBy("settled_at")
      .orderBy("game_id")
      .execute();
  }

  days(player: PlayerId): Promise<DailyRow[]> {
    return this.database.selectFrom("daily_attempts").selectAll().where("player_id", "=", player).execute();
  }
}
