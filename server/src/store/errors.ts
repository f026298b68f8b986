/** The store cannot be used as it is. The message is for whoever runs the server. */
export class StoreError extends Error {}

/** Thrown by a write that finds that what it builds on has gone. */
export class LostRace extends Error {}

const SQLITE_PRIMARY_KEY = 1555;
const SQLITE_UNIQUE = 2067;
const POSTGRES_UNIQUE = "23505";
const POSTGRES_DEADLOCK = "40P01";

/** Whether a write lost a race, as for a key. */
export function isLostRace(error: unknown): boolean {
  if (error instanceof LostRace) return true;
  const { errcode, code } = error as { errcode?: number; code?: string };
  return errcode === SQLITE_PRIMARY_KEY || errcode === SQLITE_UNIQUE || code === POSTGRES_UNIQUE;
}

/** Whether two servers' groups each waited for a row of the other's, so that this one was undone. */
export function isDeadlock(error: unknown): boolean {
  return (error as { code?: string }).code === POSTGRES_DEADLOCK;
}
