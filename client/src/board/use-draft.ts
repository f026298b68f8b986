import { isMove } from "@bvs/shared/game/record";
import type { Move } from "@bvs/shared/game/rules";
import { useState } from "preact/hooks";
import { stored } from "../connection/storage.ts";

interface Draft {
  /** Which turn of which game it is for. */
  readonly turn: string;
  readonly servers: Move;
}

const kept = stored<Draft>("draft", ({ servers }) => isMove(servers));

/** The selection for one turn, which outlives a reload. */
export function useDraft(turn: string): [selection: Move, select: (servers: Move) => void] {
  const [draft, setDraft] = useState(kept.read);
  function select(servers: Move): void {
    kept.write({ turn, servers });
    setDraft({ turn, servers });
  }
  return [draft?.turn === turn ? draft.servers : [], select];
}
