import { taskName } from "@bvs/shared/game/notation";
import { roleAt, taskAt } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { LiveGame } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { gamePath } from "../../connection/links.ts";
import { useNow } from "../../ui/timing.ts";
import { clockFace } from "../../ui/wording.ts";

interface Props {
  readonly game: LiveGame;
  readonly name: (id: PlayerId) => string;
  readonly heardAt: number;
}

/** "Task C, Ada to move (2:41)" */
export function LiveGameLink({ game, name, heardAt }: Props): VNode {
  const role = roleAt(game.ply);
  const elapsed = Math.max(0, useNow(Boolean(game.clock?.running), 1000) - heardAt);
  return (
    <a href={gamePath(game.id)}>
      Task {taskName(taskAt(game.ply))}, {name(game[role])} to move
      {game.clock?.running && ` (${clockFace(Math.max(0, game.clock.remainingMs[role] - elapsed))})`}
    </a>
  );
}
