import type { Position } from "@bvs/shared/game/position";
import { serverCount } from "@bvs/shared/game/rules";
import type { VNode } from "preact";
import { Drawing } from "./drawing.tsx";
import { clamp, geometryOf } from "./geometry.ts";
import { sceneOf } from "./scene.ts";

const WIDTH_A_SERVER = 48;

/** A position as large as its box allows in both directions. The box must have a height of its own. */
export function FittedDiagram({ position, label }: { readonly position: Position; readonly label: string }): VNode {
  const scene = sceneOf(position, {});
  const width = clamp(serverCount(position.rules) * WIDTH_A_SERVER, 330, 600);
  return (
    <div class="fitted-diagram">
      <Drawing scene={scene} geometry={geometryOf(scene, width, "picture")} label={label} />
    </div>
  );
}
