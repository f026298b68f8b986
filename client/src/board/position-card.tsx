import "./game-screen.css";
import { type Position, turn } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { allowanceName } from "../ui/wording.ts";
import { Board } from "./board.tsx";
import { Celebration } from "./celebration.tsx";
import { Ledger } from "./ledger.tsx";
import { goalTarget, Meter } from "./meter.tsx";
import { previewOf } from "./preview.ts";
import { sceneOf } from "./scene.ts";
import { SendBar } from "./send-bar.tsx";

interface Props {
  readonly label: string;
  readonly title: string;
  readonly position: Position;
  /** How many of its moves were dealt. */
  readonly start: number;
  readonly goal: number;
  /** Given while a move is wanted. */
  readonly onMove: ((move: Move) => void) | undefined;
  /** A move to draw while none is wanted. */
  readonly suggestion?: Move | null;
  readonly won?: boolean;
  /** Under the title. */
  readonly note: ComponentChildren;
  /** Under the board, while no move is wanted. */
  readonly children?: ComponentChildren;
}

/** A board to move on, as one card among a page's others. */
export function PositionCard(props: Props): VNode {
  const { label, title, position, start, goal, onMove, suggestion, won, note, children } = props;
  const turnKey = JSON.stringify(position.moves);
  const [draft, setDraft] = useState<{ readonly turnKey: string; readonly servers: Move } | null>(null);
  const select = (servers: Move): void => setDraft({ turnKey, servers });
  const selection = (onMove ? draft?.turnKey === turnKey && draft.servers : suggestion) || [];
  const preview = onMove ? previewOf(position, selection) : null;
  return (
    <section class="card board-card position-card" aria-label={label}>
      {won && <Celebration />}
      <header>
        <p class="overline">{label}</p>
        <h2 aria-live="polite">{title}</h2>
        <p>
          {note} {onMove && `${allowanceName(position.rules.alpha)}.`}
        </p>
      </header>
      <Meter position={position} previewed={preview?.score} target={goalTarget(goal)} />
      <Board
        position={position}
        scene={sceneOf(position, { selection, hall: preview?.hall, choosing: onMove !== undefined })}
        selection={selection}
        seated
        onSelect={onMove && select}
      />
      {onMove ? (
        <SendBar
          position={position}
          selection={selection}
          preview={preview}
          meanwhile=""
          building={turn(position) === "builder"}
          onSelect={select}
          onSend={(move) => {
            setDraft(null);
            onMove(move);
          }}
          onStarveTheRest={undefined}
        />
      ) : (
        children
      )}
      <details class="history">
        <summary>History</summary>
        <Ledger position={position} start={start} />
      </details>
    </section>
  );
}
