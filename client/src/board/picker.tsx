import "./picker.css";
import { taskName } from "@bvs/shared/game/notation";
import { type Position, turn } from "@bvs/shared/game/position";
import type { Move, Server, Task } from "@bvs/shared/game/rules";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { clamp } from "./geometry.ts";
import { hueOf, type Scene, type ServerState } from "./scene.ts";
import { useSweep } from "./use-sweep.ts";

interface Props {
  readonly position: Position;
  readonly scene: Scene;
  readonly selection: Move;
  /** Undefined while it is not my turn. */
  readonly onSelect: ((selection: Move) => void) | undefined;
  /** A row under the graph's edges, or a keypad where those columns are too narrow for a finger. */
  readonly layout: "row" | "keypad";
}

/** A button for each server. It is one tab stop, with the arrow keys inside it. */
export function Picker({ position, scene, selection, onSelect, layout }: Props): VNode {
  const group = useRef<HTMLFieldSetElement>(null);
  const [tabStop, setTabStop] = useState<Server>(1);
  const sweep = useSweep(position, selection, (next) => onSelect?.(next));
  const mover = turn(position);
  const marksOpen = mover === "builder" && onSelect !== undefined && scene.servers.some(({ open }) => !open);

  function onKeyDown(event: KeyboardEvent, server: Server): void {
    const buttons = [...(group.current?.querySelectorAll("button") ?? [])];
    const perRow = buttons.filter(({ offsetTop }) => offsetTop === buttons[0]?.offsetTop).length;
    const rowStep = layout === "keypad" && perRow < buttons.length ? perRow : 0;
    const steps = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -rowStep,
      ArrowDown: rowStep,
      Home: -server,
      End: buttons.length,
    };
    const step = steps[event.key as keyof typeof steps];
    if (!step) return;
    event.preventDefault();
    const target = clamp(server + step, 1, buttons.length);
    buttons[target - 1]?.focus();
    if (event.shiftKey) sweep.pick(target, true);
  }

  function button(state: ServerState): VNode {
    const { server, holder, offered, open } = state;
    const picked = selection.includes(server);
    const barred = mover === "scheduler" && !offered;
    const usable = onSelect !== undefined && !barred;
    const flags = { picked, barred, open: marksOpen && open, short: scene.hall?.servers.includes(server) };
    const classes = Object.entries(flags).flatMap(([name, applies]) => (applies ? [name] : []));
    return (
      <button
        key={server}
        type="button"
        class={["server", hueOf(picked ? scene.arriving : holder), ...classes].join(" ")}
        data-server={server}
        tabIndex={server === tabStop ? 0 : -1}
        aria-label={`Server ${server}, ${spoken(state, barred, flags.open)}`}
        aria-pressed={picked}
        aria-disabled={!usable}
        onFocus={() => setTabStop(server)}
        onPointerDown={() => usable && sweep.begin(server)}
        onClick={({ shiftKey }) => usable && sweep.pick(server, shiftKey)}
        onKeyDown={(event) => onKeyDown(event, server)}
      >
        <strong>{server}</strong>
        <span key={holder}>{caption(state, scene.arriving)}</span>
      </button>
    );
  }

  return (
    <fieldset
      ref={group}
      class={`picker picker-${layout}`}
      aria-label="Servers"
      onPointerMove={sweep.follow}
      onPointerUp={sweep.end}
      onPointerCancel={sweep.end}
      onKeyDown={sweep.end}
    >
      {scene.servers.map(button)}
    </fieldset>
  );
}

function caption({ holder, claimed }: ServerState, arriving: Task | null): string {
  const now = holder === null ? "idle" : taskName(holder);
  if (!claimed || arriving === null) return now;
  return holder === null ? `→ ${taskName(arriving)}` : `${now}→${taskName(arriving)}`;
}

function spoken({ holder }: ServerState, barred: boolean, open: boolean): string {
  const state = holder === null ? "idle" : `held by ${taskName(holder)}`;
  return [state, ...(barred ? ["not offered"] : []), ...(open ? ["open"] : [])].join(", ");
}
