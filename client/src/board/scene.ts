import type { HallSet } from "@bvs/shared/game/matching";
import { holderOf, openServers, type Position, turn } from "@bvs/shared/game/position";
import { type Move, type Server, serverCount, type Task, taskAt, taskCount } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";

export interface ServerState {
  readonly server: Server;
  readonly holder: Task | null;
  /** Whether the task that is arriving can run on it. While Builder chooses, that is the selection. */
  readonly offered: boolean;
  /** Whether Scheduler's selection would give it to the arriving task. */
  readonly claimed: boolean;
  /** Whether it counts towards Builder's promise. */
  readonly open: boolean;
}

export type TaskState = "served" | "starved" | "arriving" | "future";

/** How a task stands to a server. */
export type Mark = "offered" | "holds" | "losing" | "lost";

export interface TaskRow {
  readonly task: Task;
  readonly state: TaskState;
  readonly marks: ReadonlyMap<Server, Mark>;
}

/** Everything that there is to draw of a position and a selection, with no pixels. */
export interface Scene {
  readonly servers: readonly ServerState[];
  readonly tasks: readonly TaskRow[];
  /** The task that is being offered or assigned; null once the game is over. */
  readonly arriving: Task | null;
  /** Why the selection is not a legal offer. */
  readonly hall: HallSet | null;
}

export function sceneOf(position: Position, selection: Move = [], hall: HallSet | null = null): Scene {
  const { rules, offers, moves } = position;
  const mover = turn(position);
  const arriving = mover && taskAt(moves.length);
  const offerOf = (task: Task | null): Move =>
    task === null ? [] : (offers[task] ?? (task === arriving ? selection : []));
  const claims = mover === "scheduler" ? selection : [];
  const open = new Set(openServers(position));

  function row(task: Task): TaskRow {
    const marks = new Map<Server, Mark>(offerOf(task).map((server) => [server, "offered"]));
    for (const server of moves[2 * task + 1] ?? []) {
      const kept = holderOf(position, server) === task;
      marks.set(server, kept ? (claims.includes(server) ? "losing" : "holds") : "lost");
    }
    if (task === arriving) {
      for (const server of claims) marks.set(server, "holds");
      return { task, state: "arriving", marks };
    }
    if (task >= offers.length) return { task, state: "future", marks };
    return { task, state: [...marks.values()].includes("holds") ? "served" : "starved", marks };
  }

  return {
    servers: range(1, serverCount(rules)).map((server) => ({
      server,
      holder: holderOf(position, server),
      offered: offerOf(arriving).includes(server),
      claimed: claims.includes(server),
      open: open.has(server),
    })),
    tasks: range(0, (mover ? taskCount(rules) : offers.length) - 1).map(row),
    arriving,
    hall,
  };
}

const HUES = 7;

/** The class that colours a task, and whatever it holds. */
export function hueOf(task: Task | null): string {
  return task === null ? "hue-idle" : `hue-${task % HUES}`;
}
