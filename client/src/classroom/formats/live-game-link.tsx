import { taskName } from "@bvs/shared/game/notation";
import { roleAt, taskAt } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { LiveGame } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { gamePath } from "../../connection/links.ts";
import { TimeLeft } from "../../ui/countdown.tsx";

interface Props {
  readonly game: LiveGame;
  readonly name: (id: PlayerId) => string;
  readonly heardAt: number;
}

/** "task C, Ada to move (2:41)" */
export function LiveGameLink({ game, name, heardAt }: Props): VNode {
  const role = roleAt(game.ply);
  return (
    <a href={gamePath(game.id)}>
      task {taskName(taskAt(game.ply))}, {name(game[role])} to move
      {game.clock?.running && (
        <>
          {" ("}
          <TimeLeft ms={game.clock.remainingMs[role]} heardAt={heardAt} />)
        </>
      )}
    </a>
  );
}
