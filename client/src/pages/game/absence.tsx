import { otherRole, type Role } from "@bvs/shared/game/rules";
import { bothHaveMoved, CLAIM_AFTER_MS } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { absentMs, type KnownGame } from "../../connection/known-game.ts";
import { ask, connected } from "../../connection/socket.ts";
import { Problem } from "../../ui/problem.tsx";
import { useNow } from "../../ui/timing.ts";
import { useAction } from "../../ui/use-action.ts";
import { playerName } from "../../ui/wording.ts";

/** A reload, or the way from one game to the next, takes less than this. */
const WORTH_A_WORD_MS = 15_000;

/** Offers a way out of a game whose opponent has left. A running clock settles that by itself. */
export function Absence({ known, role }: { readonly known: KnownGame; readonly role: Role }): VNode | null {
  const { game } = known;
  const opponent = otherRole(role);
  const { run, busy, error } = useAction();
  const gone = absentMs(known, opponent, useNow(game.absentMs[opponent] !== null, 500));
  if (gone === null || gone < WORTH_A_WORD_MS || game.clock?.running || !connected.value) return null;

  const secondsLeft = Math.ceil((CLAIM_AFTER_MS - gone) / 1000);
  const bothMoved = bothHaveMoved(game);
  // In a tournament, the grace time sees to a missing first move.
  if (game.tournament && !bothMoved) return null;
  return (
    <div class="card game-banner row spread">
      <p role="status">{playerName(game.players[opponent])} has left the game.</p>
      {secondsLeft > 0 ? (
        <p class="soft">
          Unless they come back, you can {bothMoved ? "claim the win" : "call it off"} in {secondsLeft} s.
        </p>
      ) : (
        <button
          type="button"
          class="button primary"
          aria-disabled={busy}
          onClick={() => run(() => ask("game:claim", { id: game.id }))}
        >
          {bothMoved ? "Claim the win" : "Call the game off"}
        </button>
      )}
      <Problem message={error} />
    </div>
  );
}
