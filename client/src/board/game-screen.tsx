import "./game-screen.css";
import { history } from "@bvs/shared/game/history";
import { roleName } from "@bvs/shared/game/notation";
import type { Position } from "@bvs/shared/game/position";
import { type ByRole, byRole, type Move, type Role, type Rules } from "@bvs/shared/game/rules";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Board } from "./board.tsx";
import { Hindsight } from "./hindsight.tsx";
import { MoveList } from "./move-list.tsx";
import { narrate, type Prompt, promptAt } from "./narration.ts";
import { previewOf } from "./preview.ts";
import { sceneOf } from "./scene.ts";
import { ScoreCard } from "./score-card.tsx";
import { SendBar } from "./send-bar.tsx";
import { useDraft } from "./use-draft.ts";

export interface Stepping {
  /** How many moves the board shows; null to follow the game. */
  readonly shown: number | null;
  readonly onShow: (shown: number | null) => void;
}

export function useStepping(first: number | null = null): Stepping {
  const [shown, onShow] = useState(first);
  return { shown, onShow };
}

interface Props {
  /** Tells this game's selection from another's. */
  readonly id: string;
  readonly rules: Rules;
  readonly moves: readonly Move[];
  readonly names: ByRole<string>;
  /** Null for a spectator. */
  readonly seat: Role | null;
  /** Given while it is my turn. */
  readonly onMove?: (move: Move) => void;
  /** Replaces whose turn it is, before the start and after the end. */
  readonly headline?: string;
  readonly ended: boolean;
  readonly stepping: Stepping;
  /** A move to draw on the position that is shown, when it is not my turn. */
  readonly suggestion?: Move;
  /** How many of the moves were dealt, and the par that they leave. */
  readonly start?: number;
  readonly par?: number;
  /** The score to aim for, where that is not par. */
  readonly goal?: number;
  readonly players?: ComponentChildren;
  readonly banner?: ComponentChildren;
  readonly commentary?: ComponentChildren;
  readonly actions?: ComponentChildren;
}

export function GameScreen(props: Props): VNode {
  const { id, rules, moves, names, seat: role, onMove, headline, ended, stepping, start = 0 } = props;
  const positions = useMemo(() => history(rules, moves), [rules, moves]);
  const shown = Math.min(stepping.shown ?? moves.length, moves.length);
  const position = positions[shown] as Position;
  const live = shown === moves.length;
  const show = (count: number): void => stepping.onShow(count === moves.length ? null : count);

  const [draft, select] = useDraft(`${id}/${moves.length}`);
  const myTurn = live && onMove !== undefined;
  const selection = myTurn ? draft : (props.suggestion ?? []);
  const preview = myTurn ? previewOf(position, selection) : null;
  const seated = role !== null && !ended && headline === undefined;

  // On a phone the result, or a position chosen from a list below, would otherwise be out of sight.
  const header = useRef<HTMLElement>(null);
  useEffect(() => {
    if (ended || !live) header.current?.scrollIntoView({ block: "nearest" });
  }, [ended, stepping.shown]);

  const speakers = byRole((seat) => (seat === role ? "You" : names[seat]));
  const told = (ply: number): string => {
    const [before, move] = [positions[ply], moves[ply]];
    if (!before || !move) return "";
    return ply < start ? `Dealt: ${narrate(before, move, byRole(roleName))}` : narrate(before, move, speakers);
  };
  const prompt: Prompt = live
    ? promptAt(position, headline ? null : role, names)
    : { title: shown === 0 ? "Before the first move" : `Move ${shown} of ${moves.length}`, help: "" };
  const help = role === "builder" && shown > 0 ? "" : prompt.help;

  return (
    <div class="game-screen">
      <div class="game-main">
        <section class="card board-card" aria-label="Board">
          <header ref={header}>
            <div>
              <h1>{(live && headline) || prompt.title}</h1>
              {!(live && headline) && <p class="soft">{help || told(shown - 1)}</p>}
            </div>
            {!live && (
              <div class="row board-steps">
                <button
                  type="button"
                  class="button"
                  aria-label="Previous move"
                  onClick={() => show(Math.max(0, shown - 1))}
                >
                  ‹
                </button>
                <button type="button" class="button" aria-label="Next move" onClick={() => show(shown + 1)}>
                  ›
                </button>
                <button type="button" class={`button ${ended ? "" : "primary"}`} onClick={() => show(moves.length)}>
                  {ended ? "To the end" : "Back to the game"}
                </button>
              </div>
            )}
          </header>
          <div class="game-banners">{props.banner}</div>
          {props.commentary}
          <Board
            position={position}
            start={start}
            scene={sceneOf(position, selection, preview?.hall)}
            selection={selection}
            sendBar={
              seated && (
                <SendBar
                  position={position}
                  selection={selection}
                  preview={preview}
                  building={role === "builder"}
                  onSelect={select}
                  onSend={(move) => onMove?.(move)}
                />
              )
            }
            onSelect={myTurn ? select : undefined}
          />
        </section>
        {ended && live && position.offers.length > 0 && <Hindsight position={position} />}
      </div>
      <div class="game-side">
        {props.players}
        <ScoreCard position={position} previewed={preview?.score} goal={props.goal} dealtPar={props.par} />
        <MoveList moves={moves} start={start} shown={shown} onShow={show} />
        {props.actions}
      </div>
      {/* A bot replies at once, so the last two moves are kept for a screen reader to get through. */}
      <div class="visually-hidden" role="log" aria-label="Latest moves">
        {[moves.length - 2, moves.length - 1].map((ply) => (
          <p key={ply}>{told(ply)}</p>
        ))}
        {onMove && <p key={`turn ${moves.length}`}>Your turn.</p>}
      </div>
    </div>
  );
}
