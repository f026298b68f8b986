import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { StoreError } from "./errors.ts";
import { openToRead, requireDatabase } from "./sqlite.ts";
import { lockedOrDamaged } from "./sqlite-errors.ts";

/** Copies the database as it is at one moment, while games go on, and returns how many games the copy holds. */
export function backUp(folder: string, target: string): number {
  const source = requireDatabase(folder);
  if (existsSync(target)) throw new StoreError(`${target} exists already, and a backup never overwrites a file.`);

  const connection = openToRead(source);
  // A copy that was cut short must never pass for a backup.
  const partial = `${target}.${process.pid}.partial`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    const file = openSync(partial, "wx", 0o600);
    connection.prepare("vacuum into ?").run(partial);
    fsyncSync(file);
    closeSync(file);
    renameSync(partial, target);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw (
      lockedOrDamaged(source, error) ??
      new StoreError(`Cannot write the backup ${target} (${(error as Error).message}).`)
    );
  } finally {
    connection.close();
  }

  const copy = openToRead(target);
  const { count } = copy.prepare("select count(*) as count from games").get();
  copy.close();
  return count;
}
