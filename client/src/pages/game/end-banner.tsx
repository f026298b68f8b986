import { otherRole, type Role } from "@bvs/shared/game/rules";
import type { Game } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { tournamentPath } from "../../classroom/paths.ts";
import { gamePath } from "../../connection/links.ts";
import { ask } from "../../connection/socket.ts";
import { type Ending, matchEnding } from "../../ui/ending.ts";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";
import { playerName } from "../../ui/wording.ts";
import { ReviewLinks } from "./review-links.tsx";
import { isHalfTime, type LeadOn, READING_SECONDS } from "./use-lead-on.ts";

interface Props {
  readonly game: Game;
  readonly role: Role | null;
  readonly ending: Ending;
  readonly leadOn: LeadOn;
}

/** Why the game ended as it did, and what to do next. */
export function EndBanner({ game, role, ending, leadOn }: Props): VNode {
  const match = matchEnding(game, role);
  const halfTime = isHalfTime(game);
  const { success } = match ?? ending;
  return (
    <section class={`card game-banner game-end ${success ? "success" : ""}`} aria-label="Result">
      {success && (
        <span class="game-end-star" aria-hidden="true">
          ★
        </span>
      )}
      <div class="game-end-text" role="status">
        {match && <p class="game-banner-lead">{match.title}</p>}
        <p>
          {ending.why} {match?.why}
          {halfTime && `Roles now swap${leadOn.soon ? `: game 2 opens in ${READING_SECONDS} seconds` : ""}.`}
          {!halfTime && leadOn.soon && ` The standings open in ${READING_SECONDS} seconds.`}
        </p>
        {!game.next && game.rematchOffer && game.rematchOffer !== role && (
          <p>
            <strong>{playerName(game.players[game.rematchOffer])} offers a rematch.</strong>
          </p>
        )}
      </div>
      <div class="row">
        {game.next && (
          <a class="button primary" href={gamePath(game.next)}>
            {halfTime ? "Go to game 2" : "Go to the next game"}
          </a>
        )}
        {role && game.status === "finished" && !game.next && !halfTime && !game.tournament && (
          <Rematch game={game} role={role} />
        )}
        {role && game.tournament && !halfTime && (
          <a class="button primary" href={tournamentPath(game.tournament.id, "entrant")}>
            Back to the tournament
          </a>
        )}
        {leadOn.soon && (
          <button type="button" class="button" onClick={leadOn.stay}>
            Stay here
          </button>
        )}
        <ReviewLinks game={game} />
        {!halfTime && !game.tournament && (
          <a class="button" href="/new">
            New game
          </a>
        )}
      </div>
    </section>
  );
}

function Rematch({ game, role }: { readonly game: Game; readonly role: Role }): VNode {
  const { run, busy, error } = useAction();
  const offered = game.rematchOffer === role;
  const label = game.rematchOffer === otherRole(role) ? "Accept the rematch" : "Rematch";
  return (
    <>
      <button
        type="button"
        class="button primary"
        aria-disabled={busy || offered}
        onClick={() => offered || run(() => ask("game:rematch", { id: game.id }))}
      >
        {offered ? "Rematch offered…" : label}
      </button>
      <Problem message={error} />
    </>
  );
}
