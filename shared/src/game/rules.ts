import { fail, ok, type Result } from "../result.ts";

export const ROLES = ["builder", "scheduler"] as const;
export type Role = (typeof ROLES)[number];
export type ByRole<T> = Readonly<Record<Role, T>>;

export type Alpha = number | "inf";

/** A board. `servers` and `tasks` appear only where it has spares. */
export interface Rules {
  readonly size: number;
  readonly alpha: Alpha;
  readonly servers?: number;
  readonly tasks?: number;
}

/** Numbered from 1. */
export type Server = number;
/** Numbered from 0, in order of arrival, and shown as A, B, C, … */
export type Task = number;
/** An offer or an assignment. */
export type Move = readonly Server[];

/** The most servers, and the most tasks, in a live game. */
export const MAX_LIVE_BOARD = 64;
/** The same for a record, and for bots that play each other off line. */
export const MAX_BOARD = 1000;

export function serverCount(rules: Rules): number {
  return rules.servers ?? rules.size;
}

export function taskCount(rules: Rules): number {
  return rules.tasks ?? rules.size;
}

/** Alpha as a number to compare with. */
export function capacity(alpha: Alpha): number {
  return alpha === "inf" ? Number.POSITIVE_INFINITY : alpha;
}

export function otherRole(role: Role): Role {
  return role === "builder" ? "scheduler" : "builder";
}

export function roleAt(ply: number): Role {
  return ply % 2 === 0 ? "builder" : "scheduler";
}

export function taskAt(ply: number): Task {
  return Math.floor(ply / 2);
}

export function byRole<T>(valueFor: (role: Role) => T): ByRole<T> {
  return { builder: valueFor("builder"), scheduler: valueFor("scheduler") };
}

/** Reads a board of at most `limit` servers and tasks, and ignores unknown fields. */
export function parseRules(input: unknown, limit: number = MAX_BOARD): Result<Rules> {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    return fail("bad-rules", 'The rules must be an object such as { "size": 6, "alpha": 2 }.');
  }
  const { size, alpha, servers = size, tasks = size } = input as Record<string, unknown>;
  if (!isWhole(size, 1, limit)) {
    return fail("bad-rules", `Size must be a whole number from 1 to ${limit}.`);
  }
  if (alpha !== "inf" && !isWhole(alpha, 1, Number.MAX_SAFE_INTEGER)) {
    return fail("bad-rules", 'Alpha must be a whole number from 1 up, or "inf" for unlimited.');
  }
  if (!isWhole(servers, size, limit)) {
    return fail("bad-rules", `Servers must be a whole number from ${size} (the size) to ${limit}.`);
  }
  if (!isWhole(tasks, size, limit)) {
    return fail("bad-rules", `Tasks must be a whole number from ${size} (the size) to ${limit}.`);
  }
  return ok({ size, alpha, ...(servers > size && { servers }), ...(tasks > size && { tasks }) });
}

function isWhole(value: unknown, least: number, most: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
}
