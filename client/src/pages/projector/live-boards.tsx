import { replay } from "@bvs/shared/game/history";
import { roleName } from "@bvs/shared/game/notation";
import { score } from "@bvs/shared/game/position";
import { ROLES } from "@bvs/shared/game/rules";
import type { ProjectorBoard } from "@bvs/shared/protocol/tournament-screens";
import type { VNode } from "preact";
import { FittedDiagram } from "../../board/fitted-diagram.tsx";
import { useNow } from "../../ui/timing.ts";
import { clockFace } from "../../ui/wording.ts";

interface Props {
  readonly boards: readonly ProjectorBoard[];
  readonly heardAt: number;
}

export function LiveBoards({ boards, heardAt }: Props): VNode {
  return (
    <section class={`projector-boards ${boards.length <= 2 ? "projector-few" : ""}`} aria-label="Live boards">
      {boards.map((board, place) => (
        <LiveBoard key={place} board={board} heardAt={heardAt} />
      ))}
    </section>
  );
}

function LiveBoard({ board, heardAt }: { readonly board: ProjectorBoard; readonly heardAt: number }): VNode {
  const { clock, rules, par, moves } = board;
  const position = replay(rules, moves);
  const elapsed = useNow(Boolean(clock?.running), 200) - heardAt;
  const [builder, scheduler] = ROLES.map((role) => (
    <p key={role} class="projector-seat">
      <span>
        <small class="soft">{roleName(role)}</small> {board[role]}
      </span>{" "}
      {clock && <b>{clockFace(Math.max(0, clock.remainingMs[role] - (clock.running === role ? elapsed : 0)))}</b>}
    </p>
  ));
  return (
    <div class="card">
      {builder}
      <FittedDiagram position={position} label={`${board.builder} against ${board.scheduler}`} />
      {scheduler}
      <p class="soft projector-score">
        {score(position)} served · par {par}
      </p>
    </div>
  );
}
