import type { Entry } from "@bvs/shared/protocol/tournament";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import { risingLevel } from "@bvs/shared/tournament/arena";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api } from "../../connection/api.ts";
import { connected } from "../../connection/socket.ts";
import { LocalPuzzle } from "../../puzzles/local-puzzle.tsx";

/** One that a match interrupted is there again after it. */
let unsolved: Puzzle | null = null;

export function WaitingPuzzle({ entry: { standing } }: { readonly entry: Entry }): VNode | null {
  const [puzzle, setPuzzle] = useState(unsolved);
  async function draw(): Promise<void> {
    const drawn = await api<{ puzzle: Puzzle }>("POST", "/puzzles/practice", {
      level: risingLevel(standing?.points ?? 0),
    });
    if (!drawn.ok) return;
    unsolved = drawn.value.puzzle;
    setPuzzle(unsolved);
  }
  useEffect(() => {
    if (!puzzle) draw();
  }, [connected.value]);

  return (
    puzzle && (
      <LocalPuzzle
        key={puzzle.id}
        {...puzzle}
        label="A puzzle while you wait"
        start={puzzle.moves.length}
        onSolved={() => {
          unsolved = null;
        }}
      >
        <button type="button" class="button" onClick={draw}>
          Another puzzle
        </button>
      </LocalPuzzle>
    )
  );
}
