import type { Position } from "@bvs/shared/game/position";
import type { Move, Server } from "@bvs/shared/game/rules";
import { useRef } from "preact/hooks";
import { swept, toggled } from "./selection.ts";

interface Sweep {
  readonly anchor: Server;
  readonly before: Move;
  /** Whether it has left its anchor, and so is no longer a click. */
  moved: boolean;
}

export interface Sweeping {
  begin(server: Server): void;
  /** Follows the pointer over whichever server's button is under it. */
  follow(event: PointerEvent): void;
  /** From a click or a key. With `extend`, takes the whole range from the last server. */
  pick(server: Server, extend: boolean): void;
  end(): void;
}

/** Picks servers one at a time, by dragging across a range, or with Shift. */
export function useSweep(position: Position, selection: Move, onSelect: (selection: Move) => void): Sweeping {
  const dragged = useRef<Sweep | null>(null);
  const last = useRef<Pick<Sweep, "anchor" | "before"> | null>(null);
  const ply = useRef(position.moves.length);
  if (ply.current !== position.moves.length) last.current = null;
  ply.current = position.moves.length;

  return {
    begin(anchor): void {
      dragged.current = { anchor, before: selection, moved: false };
    },
    follow({ clientX, clientY, buttons }): void {
      const sweep = dragged.current;
      if (!sweep || buttons === 0) return;
      const under = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>("[data-server]");
      const server = Number(under?.dataset.server);
      if (!under || (server === sweep.anchor && !sweep.moved)) return;
      sweep.moved = true;
      onSelect(swept(position, sweep.before, sweep.anchor, server));
    },
    pick(server, extend): void {
      if (dragged.current?.moved) return;
      const from = extend ? last.current : null;
      last.current = from ?? { anchor: server, before: selection };
      onSelect(from ? swept(position, from.before, from.anchor, server) : toggled(position, selection, server));
    },
    end(): void {
      // The click that ends a drag comes after the pointer is released, and must still find it.
      const ended = dragged.current;
      setTimeout(() => {
        if (dragged.current === ended) dragged.current = null;
      });
    },
  };
}
