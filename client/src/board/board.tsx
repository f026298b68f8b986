import "./board.css";
import type { Position } from "@bvs/shared/game/position";
import { score } from "@bvs/shared/game/position";
import type { Move, Task } from "@bvs/shared/game/rules";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { geometryOf, TOUCH } from "./geometry.ts";
import { Graph } from "./graph.tsx";
import { Ledger } from "./ledger.tsx";
import { servedName } from "./narration.ts";
import { Picker } from "./picker.tsx";
import type { Scene } from "./scene.ts";
import { toggled } from "./selection.ts";
import { useWidth } from "./use-width.ts";

interface Props {
  readonly position: Position;
  /** How many moves were dealt. */
  readonly start: number;
  readonly scene: Scene;
  readonly selection: Move;
  /** Given if I have moves to make in this game, now or later. */
  readonly sendBar: VNode | false;
  readonly onSelect: ((selection: Move) => void) | undefined;
}

/** The graph, the servers and the ledger, column for column. */
export function Board({ position, start, scene, selection, sendBar, onSelect }: Props): VNode {
  const [box, available] = useWidth<HTMLDivElement>();
  const [lit, setLit] = useState<Task | null>(null);
  const geometry = geometryOf(scene, available);
  const roomy = geometry.column >= TOUCH;
  const scrolls = geometry.width > available + 1;
  const drawing = { scene, geometry, lit, onPoint: setLit };
  const picking = { position, scene, selection, onSelect };
  const marksOpen = onSelect && position.moves.length % 2 === 0 && scene.servers.some(({ open }) => !open);

  return (
    <div class="board" ref={box}>
      {available > 0 && (
        <div class={scrolls ? "board-scroller" : ""}>
          <div class="board-columns" style={{ width: `${geometry.width}px`, "--column": `${geometry.column}px` }}>
            <Graph
              {...drawing}
              withServers={!roomy}
              onPick={onSelect && ((server) => onSelect(toggled(position, selection, server)))}
              label={`Who holds what: ${servedName(score(position))}.`}
            />
            {roomy && <Picker {...picking} layout="row" />}
            <Ledger {...drawing} dealtTasks={Math.floor(start / 2)} />
          </div>
        </div>
      )}
      <p class="legend soft">
        <span>● can run here</span> <span>■ holds it</span> <span>× held it, then lost it</span>{" "}
        {start > 1 && <span>- - - play starts here</span>} {marksOpen && <span>◆ open: hindsight could spare it</span>}
      </p>
      {sendBar && (
        <div class="dock">
          {available > 0 && !roomy && <Picker {...picking} layout="keypad" />}
          {sendBar}
        </div>
      )}
    </div>
  );
}
