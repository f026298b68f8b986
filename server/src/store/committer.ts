import { isDeadlock, isLostRace } from "./errors.ts";
import { rowInserter } from "./row-inserter.ts";
import type { Database, Tables } from "./tables.ts";

/** Writes that are stored together or not at all. */
export interface Change {
  readonly gameEvents?: readonly Tables["game_events"][];
  /** These two replace any row with the same key. */
  readonly games?: readonly Tables["games"][];
  readonly seats?: readonly Tables["seats"][];
  readonly write?: (transaction: Database) => Promise<unknown>;
}

/** `lost` means that another writer took one of the change's keys first. A failing store throws. */
export type Commit = "stored" | "lost";

interface Waiting {
  readonly change: Change;
  readonly resolve: (commit: Commit) => void;
  readonly reject: (error: unknown) => void;
}

/** A larger group would hold up the event loop. */
const MAX_GROUP = 500;
/** After a group this large, the next gathers for a moment: a sync costs as much as dozens of moves. */
const CROWD = 4;
const GATHER_MS = 4;

const insertEvents = rowInserter("game_events", ["game_id", "seq", "uptime", "event"]);
const upsertGames = rowInserter(
  "games",
  ["id", "status", "listed", "summary", "created_at", "due", "tournament_id", "round"],
  "on conflict (id) do update set status = excluded.status, listed = excluded.listed, summary = excluded.summary, due = excluded.due",
);
const upsertSeats = rowInserter(
  "seats",
  ["game_id", "role", "player_id", "created_at", "entrant"],
  "on conflict (game_id, role) do update set player_id = excluded.player_id",
);

export function together(...changes: readonly Change[]): Change {
  const all = {
    gameEvents: [] as Tables["game_events"][],
    games: [] as Tables["games"][],
    seats: [] as Tables["seats"][],
  };
  for (const { gameEvents, games, seats } of changes) {
    if (gameEvents) all.gameEvents.push(...gameEvents);
    if (games) all.games.push(...games);
    if (seats) all.seats.push(...seats);
  }
  return {
    ...all,
    async write(transaction: Database): Promise<void> {
      for (const { write } of changes) if (write) await write(transaction);
    },
  };
}

/** Commits what one turn of the event loop asks for as a group, so that many moves share one sync to disk. */
export class Committer {
  private readonly waiting: Waiting[] = [];
  private draining = false;
  private crowded = false;

  constructor(private readonly database: Database) {}

  get busy(): boolean {
    return this.draining;
  }

  commit(change: Change): Promise<Commit> {
    if (!this.draining) void this.drain();
    return new Promise((resolve, reject) => this.waiting.push({ change, resolve, reject }));
  }

  private async drain(): Promise<void> {
    this.draining = true;
    do {
      await new Promise(this.crowded ? (resolve) => setTimeout(resolve, GATHER_MS) : setImmediate);
      this.crowded = this.waiting.length >= CROWD && this.waiting.length < MAX_GROUP;
      await this.commitGroup(this.waiting.splice(0, MAX_GROUP));
    } while (this.waiting.length > 0);
    this.draining = false;
  }

  private async commitGroup(group: readonly Waiting[]): Promise<void> {
    let writing: Waiting | undefined;
    try {
      const { gameEvents = [], games = [], seats = [] } = together(...group.map(({ change }) => change));
      await this.database.transaction().execute(async (transaction) => {
        await insertEvents(transaction, gameEvents);
        if (games.length > 0) await upsertGames(transaction, games);
        if (seats.length > 0) await upsertSeats(transaction, seats);
        for (writing of group) if (writing.change.write) await writing.change.write(transaction);
        writing = undefined;
      });
      for (const { resolve } of group) resolve("stored");
    } catch (error) {
      await this.recover(group, error, group.length === 1 ? group[0] : writing);
    }
  }

  /** One change that cannot be stored must not take the rest of its group with it. */
  private async recover(group: readonly Waiting[], error: unknown, culprit: Waiting | undefined): Promise<void> {
    if (isDeadlock(error)) await this.commitGroup(group);
    else if (culprit) {
      if (isLostRace(error)) culprit.resolve("lost");
      else culprit.reject(error);
      if (group.length > 1) await this.commitGroup(group.filter((waiting) => waiting !== culprit));
    } else if (isLostRace(error)) {
      // Halving finds the loser without a sync for every other change.
      const half = Math.ceil(group.length / 2);
      await this.commitGroup(group.slice(0, half));
      await this.commitGroup(group.slice(half));
    } else for (const { reject } of group) reject(error);
  }
}
