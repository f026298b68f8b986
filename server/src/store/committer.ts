import type { Insertable } from "kysely";
import { isKeyTaken } from "./errors.ts";
import type { Database, Tables } from "./tables.ts";

/** Writes that are stored together or not at all. */
export interface Change {
  readonly gameEvents?: readonly Insertable<Tables["game_events"]>[];
  readonly write?: (transaction: Database) => Promise<unknown>;
}

/** `lost` means that another writer took one of the change's keys first. A failing store throws. */
export type Commit = "stored" | "lost";

interface Waiting {
  readonly change: Change;
  readonly resolve: (commit: Commit) => void;
  readonly reject: (error: unknown) => void;
}

/** Keeps a group's one insert within every database's limit on parameters. */
const MAX_GROUP = 500;

export function together(...changes: readonly Change[]): Change {
  return {
    gameEvents: changes.flatMap((change) => change.gameEvents ?? []),
    async write(transaction: Database): Promise<void> {
      for (const { write } of changes) if (write) await write(transaction);
    },
  };
}

/** Commits what one turn of the event loop asks for as a group, so that many moves share one sync to disk. */
export class Committer {
  private readonly waiting: Waiting[] = [];
  private draining = false;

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
      await new Promise(setImmediate);
      await this.commitGroup(this.waiting.splice(0, MAX_GROUP));
    } while (this.waiting.length > 0);
    this.draining = false;
  }

  private async commitGroup(group: readonly Waiting[]): Promise<void> {
    try {
      await this.write(together(...group.map(({ change }) => change)));
      for (const { resolve } of group) resolve("stored");
    } catch (error) {
      if (!isKeyTaken(error)) for (const { reject } of group) reject(error);
      else if (group.length === 1) group[0]?.resolve("lost");
      else {
        // Halving finds the loser without a sync for every other change.
        const half = Math.ceil(group.length / 2);
        await this.commitGroup(group.slice(0, half));
        await this.commitGroup(group.slice(half));
      }
    }
  }

  private write({ gameEvents = [], write }: Change): Promise<void> {
    return this.database.transaction().execute(async (transaction) => {
      if (gameEvents.length > 0) await transaction.insertInto("game_events").values(gameEvents).execute();
      await write?.(transaction);
    });
  }
}
