import { join } from "node:path";
import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";
import { StoreError } from "./errors.ts";
import { isLocked } from "./sqlite-errors.ts";

/** Long enough for a server that was told to stop to do so. */
const PATIENCE_MS = 2000;

/**
 * Keeps a data folder to this process, and returns the way to let it go. A second server would not hear of the
 * first one's players. SQLite's lock on an empty file ends with its process, however that ends.
 */
export function lockFolder(folder: string): () => void {
  const file = join(folder, "bvs.lock");
  let lock: DatabaseSyncInstance | undefined;
  try {
    lock = new DatabaseSync(file, { timeout: PATIENCE_MS });
    // On a read-only file `begin exclusive` succeeds and locks nothing. Only a write shows that, and is never committed.
    lock.exec("pragma journal_mode = memory; begin exclusive; pragma user_version = 1");
    return () => lock?.close();
  } catch (error) {
    lock?.close();
    throw new StoreError(
      isLocked(error)
        ? `A server is running on the data folder ${folder}. Stop it first, or choose another with --data.`
        : `Cannot write ${file} (${(error as Error).message}), which keeps a second server off the folder. ` +
            "Let this user write it, or if no server is running delete it: it holds nothing.",
    );
  }
}
