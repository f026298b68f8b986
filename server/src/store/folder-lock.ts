import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { StoreError } from "./errors.ts";

/** Long enough for a server that was told to stop to do so. */
const PATIENCE_MS = 2000;

/**
 * Keeps a data folder to this process, and returns the way to let it go. A second server would not hear of the
 * first one's players. SQLite's lock on an empty file ends with its process, however that ends.
 */
export function lockFolder(folder: string): () => void {
  const lock = new DatabaseSync(join(folder, "bvs.lock"), { timeout: PATIENCE_MS });
  try {
    lock.exec("pragma journal_mode = off; begin exclusive");
  } catch {
    lock.close();
    throw new StoreError(
      `A server is running on the data folder ${folder}. Stop it first, or choose another with --data.`,
    );
  }
  return () => lock.close();
}
