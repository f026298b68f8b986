import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { otherRole, ROLES, type Role } from "@bvs/shared/game/rules";
import type { Entry } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { HowToPlay } from "../../board/how-to-play.tsx";
import { formatOf } from "../../classroom/formats/formats.ts";
import { ask } from "../../connection/socket.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useStartGame } from "../../ui/use-start-game.ts";

export function Practice({ entry: { tournament, status } }: { readonly entry: Entry }): VNode {
  const { start, busy, error } = useStartGame();
  const { rules, deals } = tournament;
  const play = (role: Role): unknown =>
    start(() =>
      deals
        ? ask("game:create", { deal: { level: deals.level === "rising" ? 1 : deals.level }, role, opponent: "perfect" })
        : ask("game:create", { rules: rules ?? undefined, role, opponent: DEFAULT_BOTS[otherRole(role)] }),
    );
  const expectsGame =
    status === "active" && tournament.status !== "finished" && formatOf(tournament).waitingRoom.opensGames;
  return (
    <section class="card stack tight">
      <h2>Practise against a bot</h2>
      {expectsGame && <p class="soft small">Your real game takes over when it is ready.</p>}
      <div class="row">
        {ROLES.toReversed().map((role) => (
          <button key={role} type="button" class="button" aria-disabled={busy} onClick={() => play(role)}>
            As {roleName(role)}
          </button>
        ))}
        <DialogButton label="Rules" title="How to play">
          <HowToPlay />
        </DialogButton>
      </div>
      <Problem message={error} />
    </section>
  );
}
