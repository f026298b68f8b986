/** The store cannot be used as it is. The message is for whoever runs the server. */
export class StoreError extends Error {}

const SQLITE_PRIMARY_KEY = 1555;
const SQLITE_UNIQUE = 2067;

/** Whether a write lost a race for a key. */
export function isKeyTaken(error: unknown): boolean {
  const { errcode } = error as { errcode?: number };
  return errcode === SQLITE_PRIMARY_KEY || errcode === SQLITE_UNIQUE;
}
