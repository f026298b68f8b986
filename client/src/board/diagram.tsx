import type { Position } from "@bvs/shared/game/position";
import type { VNode } from "preact";
import { geometryOf } from "./geometry.ts";
import { Graph } from "./graph.tsx";
import { sceneOf } from "./scene.ts";

interface Props {
  readonly position: Position;
  readonly label: string;
}

/** A position as a picture that scales to its box. */
export function Diagram({ position, label }: Props): VNode {
  const scene = sceneOf(position);
  const geometry = geometryOf(scene, Math.max(360, scene.servers.length * 20), 0);
  return (
    <div class="diagram" style={{ maxWidth: geometry.width * 1.4 }}>
      <Graph scene={scene} geometry={geometry} label={label} withServers />
    </div>
  );
}
