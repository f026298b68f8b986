import type { Server, Task } from "@bvs/shared/game/rules";
import type { Scene } from "./scene.ts";

/** Room for the ledger's row names. */
export const GUTTER = 26;
export const TOUCH = 44;
/** Under this a column cannot hold its number, and the board scrolls sideways instead. */
const NARROWEST_COLUMN = 13;
const WIDEST_COLUMN = 96;

/** Where things go, in pixels. The graph, the servers and the ledger share its columns. */
export interface Geometry {
  readonly width: number;
  readonly column: number;
  readonly taskRadius: number;
  /** Where the edges meet the servers. */
  readonly serverY: number;
  readonly rowHeight: number;
  serverX(server: Server): number;
  taskX(task: Task): number;
  taskY(task: Task): number;
}

export function geometryOf({ servers, tasks }: Scene, available: number, gutter: number = GUTTER): Geometry {
  const column = clamp((available - gutter) / servers.length, NARROWEST_COLUMN, WIDEST_COLUMN);
  const span = column * servers.length;
  const pitch = span / Math.max(1, tasks.length);
  // Crowded tasks take two rows, so that their names stay legible.
  const staggered = pitch < 22;
  const taskRadius = clamp(pitch * (staggered ? 0.78 : 0.36), 8, available < 500 ? 13 : 20);
  const top = taskRadius + 9;
  const inset = Math.max(0, taskRadius - pitch / 2);
  return {
    width: gutter + span,
    column,
    taskRadius,
    serverY: clamp(span / 4.5, staggered ? 120 : 92, 160),
    rowHeight: clamp(column * 0.7, 14, available < 500 ? 20 : 28),
    serverX: (server) => gutter + (server - 0.5) * column,
    taskX: (task) => gutter + inset + (task + 0.5) * ((span - 2 * inset) / tasks.length),
    taskY: (task) => top + (staggered && task % 2 === 1 ? taskRadius * 1.9 : 0),
  };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
