import "./graph.css";
import { taskName } from "@bvs/shared/game/notation";
import type { Server, Task } from "@bvs/shared/game/rules";
import type { VNode } from "preact";
import { clamp, type Geometry } from "./geometry.ts";
import { hueOf, type Scene, type ServerState, type TaskRow } from "./scene.ts";

export interface Drawing {
  readonly scene: Scene;
  readonly geometry: Geometry;
  /** The task that is pointed at, whose offer lights up. */
  readonly lit?: Task | null;
  readonly onPoint?: (task: Task | null) => void;
}

interface Props extends Drawing {
  readonly label: string;
  /** False where real buttons stand under the edges. */
  readonly withServers: boolean;
  /** The keypad is the proper way to pick these servers, but a tap on their picture is the obvious one. */
  readonly onPick?: (server: Server) => void;
}

/** Draws only who holds what and one offer: every edge at once would be a hairball. */
export function Graph({ scene, geometry, lit = null, onPoint, label, withServers, onPick }: Props): VNode {
  const { width, serverY, column } = geometry;
  const height = serverY + (withServers ? tileHeight(geometry) + 2 : 0);
  const offering = scene.tasks[lit ?? scene.arriving ?? -1];
  const edge = (task: Task, server: Server): string => curve(geometry, task, server);
  return (
    <svg class={`graph ${column < 22 ? "dense" : ""}`} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
      {offering && (
        <path
          class={`edge offer ${hueOf(offering.task)}`}
          d={[...offering.marks.keys()].map((server) => edge(offering.task, server)).join("")}
        />
      )}
      {scene.servers.map(
        ({ server, holder, claimed }) =>
          holder !== null && (
            // Keyed by server, so that the edge of a stolen one swings over to its new task.
            <path
              key={server}
              class={`edge held ${hueOf(holder)} ${claimed || (lit !== null && lit !== holder) ? "faint" : ""}`}
              d={edge(holder, server)}
            />
          ),
      )}
      {scene.servers.map(
        ({ server, claimed }) =>
          claimed && (
            <path key={server} class={`edge claim ${hueOf(scene.arriving)}`} d={edge(scene.arriving ?? 0, server)} />
          ),
      )}
      {scene.tasks.map((row) => (
        <TaskNode key={row.task} row={row} scene={scene} geometry={geometry} onPoint={onPoint} />
      ))}
      {withServers &&
        scene.servers.map((state) => (
          <g key={state.server} onPointerUp={() => onPick?.(state.server)}>
            <ServerTile state={state} scene={scene} geometry={geometry} />
          </g>
        ))}
    </svg>
  );
}

function curve({ taskX, taskY, taskRadius, serverX, serverY }: Geometry, task: Task, server: Server): string {
  const [fromX, fromY, toX] = [taskX(task), taskY(task) + taskRadius, serverX(server)];
  const middle = (fromY + serverY) / 2;
  return `M${fromX} ${fromY}C${fromX} ${middle} ${toX} ${middle} ${toX} ${serverY}`;
}

function tileHeight({ column }: Geometry): number {
  return clamp(column * 0.8, 20, 32);
}

function TaskNode({ row: { task, state }, scene, geometry, onPoint }: Drawing & { readonly row: TaskRow }): VNode {
  const radius = geometry.taskRadius;
  const name = taskName(task);
  return (
    <g
      class={`task ${state} ${hueOf(task)} ${scene.hall?.tasks.includes(task) ? "short" : ""}`}
      transform={`translate(${geometry.taskX(task)} ${geometry.taskY(task)})`}
      onPointerEnter={() => state !== "future" && onPoint?.(task)}
      onPointerLeave={() => onPoint?.(null)}
    >
      <circle class="ring" r={radius + 3.5} />
      <circle r={radius} />
      <text font-size={radius * (name.length > 1 ? 0.95 : 1.05)}>{name}</text>
      {state === "starved" && <path class="strike" d={`M${-radius} ${radius}L${radius} ${-radius}`} />}
    </g>
  );
}

function ServerTile({ state, scene, geometry }: Drawing & { readonly state: ServerState }): VNode {
  const { column, serverX, serverY } = geometry;
  const width = Math.min(column - (column < 22 ? 1 : 5), 48);
  const height = tileHeight(geometry);
  const owner = state.claimed ? scene.arriving : state.holder;
  return (
    <g
      class={`tile ${hueOf(owner)} ${state.claimed ? "claimed" : ""} ${scene.hall?.servers.includes(state.server) ? "short" : ""}`}
      transform={`translate(${serverX(state.server)} ${serverY + height / 2})`}
    >
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={Math.min(6, width / 4)} />
      <text font-size={clamp(column * 0.55, 8.5, 15)}>{state.server}</text>
    </g>
  );
}
