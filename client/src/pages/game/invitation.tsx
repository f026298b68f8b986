import { roleName } from "@bvs/shared/game/notation";
import { otherRole, type Role } from "@bvs/shared/game/rules";
import type { Game } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { me } from "../../connection/identity.ts";
import { gamePath } from "../../connection/links.ts";
import { ask } from "../../connection/socket.ts";
import { ROLE_AIMS } from "../../ui/boards.ts";
import { Form } from "../../ui/form.tsx";
import { chosenName, NameField } from "../../ui/name-field.tsx";
import { Problem } from "../../ui/problem.tsx";
import { ShareLink } from "../../ui/share-link.tsx";
import { useStartGame } from "../../ui/use-start-game.ts";
import { playerName, setUpName } from "../../ui/wording.ts";

function openRole({ players }: Game): Role {
  return players.builder ? "scheduler" : "builder";
}

/** What the creator of a waiting game sees. */
export function Invitation({ game }: { readonly game: Game }): VNode {
  return (
    <section class="card game-banner stack tight">
      <p>
        <strong>Send this link to your opponent, or let them scan the code.</strong> The first to accept plays{" "}
        {roleName(openRole(game))}, and anyone else can watch.{game.listed && " The game is also in the lobby."}
        {game.deal && ` The deal, whose par is ${game.par}, appears on the board once you are both here.`}
      </p>
      <ShareLink label="Invite link" path={gamePath(game.id)} />
    </section>
  );
}

/** What everyone else sees while the game waits. It outlasts the wait only to tell someone who was too late. */
export function OpenSeat({ game }: { readonly game: Game }): VNode | null {
  const { start, busy, error } = useStartGame();
  const [watching, setWatching] = useState(false);
  if (game.status !== "waiting") return <Problem message={error && `${error} You are watching.`} />;

  const role = openRole(game);
  const join = (form: HTMLFormElement): void => start(() => ask("game:join", { id: game.id }), chosenName(form));
  if (watching) {
    return (
      <p class="card game-banner row spread">
        You are watching. The game starts when someone takes the open seat.
        <button type="button" class="button" onClick={() => setWatching(false)}>
          Play instead
        </button>
      </p>
    );
  }
  return (
    <Form class="card game-banner stack tight" onSubmit={join}>
      <p class="game-banner-lead">
        {playerName(game.players[otherRole(role)])} invites you to play as {roleName(role)}
      </p>
      <p>
        {ROLE_AIMS[role]}
        {game.match && " It is a match of two games, with roles swapped for the second."}
        {game.deal && " Play starts from a dealt position, in which the obvious move loses."}
      </p>
      <p class="soft">{setUpName(game)}</p>
      <div class="field-row">
        {!me.value?.named && <NameField />}
        <button type="submit" class="button primary" aria-disabled={busy}>
          Take the seat
        </button>
        <button type="button" class="button" onClick={() => setWatching(true)}>
          Just watch
        </button>
      </div>
      <Problem message={error} />
    </Form>
  );
}
