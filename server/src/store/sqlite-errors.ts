import { accessSync, constants, statSync } from "node:fs";
import { dirname } from "node:path";
import { StoreError } from "./errors.ts";

const BUSY_OR_LOCKED = [5, 6];
const CORRUPT_OR_NOT_A_DATABASE = [11, 26];

/** The lowest byte of an extended result code is its kind. */
function kindOf(error: unknown): number {
  return ((error as { errcode?: number }).errcode ?? 0) & 0xff;
}

export function isLocked(error: unknown): boolean {
  return BUSY_OR_LOCKED.includes(kindOf(error));
}

export function damaged(file: string, detail: string): StoreError {
  return new StoreError(
    `The database ${file} is damaged (${detail}). ` +
      "Move the whole folder away, and put a backup in a new, empty one as bvs.sqlite.",
  );
}

/** For an error that is about the database itself, whatever was being done with it; else null. */
export function lockedOrDamaged(file: string, error: unknown): StoreError | null {
  if (isLocked(error))
    return new StoreError(`The database ${file} is locked by another program. Close that program, and try again.`);
  return CORRUPT_OR_NOT_A_DATABASE.includes(kindOf(error)) ? damaged(file, (error as Error).message) : null;
}

/** SQLite says little more than "unable to open database file", so the file system is asked why. */
export function cannotOpen(file: string, error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const cause = lackingRight(file) ?? (error as Error).message;
  return lockedOrDamaged(file, error) ?? new StoreError(`Cannot open the database ${file}: ${cause}.`);
}

function lackingRight(file: string): string | null {
  const unreadable = withLogFiles(file).find((path) => isDenied(path, constants.R_OK));
  if (unreadable) return `this user may not read ${unreadable}`;
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) return "it is a folder";
  if (isDenied(dirname(file), constants.W_OK))
    return "its folder is read-only, and SQLite makes two files there even to read. Use a copy of the whole folder";
  return null;
}

export function withLogFiles(file: string): string[] {
  return [file, `${file}-wal`, `${file}-shm`];
}

/** False for a path that is not there. */
export function isDenied(path: string, right: number): boolean {
  try {
    accessSync(path, right);
    return false;
  } catch (error) {
    return !["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
  }
}
