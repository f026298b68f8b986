import { counted } from "@bvs/shared/game/notation";
import type { Game } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { allowanceName } from "../../ui/wording.ts";

/** Says why the board is not empty, until the game is under way. */
export function DealNote({ game: { rules, start, match } }: { readonly game: Game }): VNode {
  return (
    <p class="card small">
      <strong>The first {counted(start, "move")} were dealt.</strong> {allowanceName(rules.alpha)}.
      {match?.leg === 2 && " It is game 1's deal, with the servers renumbered."}
    </p>
  );
}
