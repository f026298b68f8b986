import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { ForcedMovesField } from "../../board/forced-moves-field.tsx";
import { OtherIdentities } from "../../classes/other-identities.tsx";
import { STUDENT_PAGE, signOut } from "../../classes/sign-in.ts";
import { signIn } from "../../connection/account.ts";
import { me, remember } from "../../connection/identity.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { chosenName, NameField } from "../../ui/name-field.tsx";
import { Problem } from "../../ui/problem.tsx";
import { TransferLink } from "../../ui/transfer-link.tsx";
import { useAction } from "../../ui/use-action.ts";
import { useTitle } from "../../ui/use-title.ts";

export function ProfilePage(): VNode {
  useTitle("Your profile");
  const player = me.value?.player;
  return (
    <div class="stack narrow-page">
      {player?.class ? <Student name={player.name} /> : <Rename />}
      <a class="button" href="/games">
        My games
      </a>
      <section class="card" aria-label="Settings">
        <ForcedMovesField />
      </section>
      <OtherIdentities />
      {player && !player.class && <OtherDevice key={player.id} />}
      {player && !player.class && <SomeoneNew name={player.name} />}
    </div>
  );
}

function Student({ name }: { readonly name: string }): VNode {
  return (
    <section class="card stack">
      <h1>{name}</h1>
      <p>Your personal code signs you in on any device. Sign out before you leave a computer that others use.</p>
      <div class="row">
        <a class="button primary" href={STUDENT_PAGE}>
          Your class
        </a>
        <button type="button" class="button" onClick={signOut}>
          Sign out
        </button>
      </div>
    </section>
  );
}

function Rename(): VNode {
  const { run, busy, error } = useAction();
  const [saved, setSaved] = useState<string | null>(null);
  const save = (form: HTMLFormElement): Promise<void> =>
    run(
      () => signIn(chosenName(form)),
      ({ player }) => setSaved(player.name),
    );
  return (
    <Form class="card stack" onSubmit={save}>
      <h1>Your profile</h1>
      <div class="field-row">
        <NameField />
        <button type="submit" class="button primary" aria-disabled={busy}>
          Save
        </button>
      </div>
      <Problem message={error} />
      <p class="soft" role="status">
        {saved && !error ? `You are now ${saved}.` : "Opponents and spectators see this name, except in tournaments."}
      </p>
    </Form>
  );
}

function OtherDevice(): VNode {
  return (
    <section class="card stack">
      <h2>Play on another device</h2>
      <p>A private link gives another device your name, seats and games. Whoever opens it can play as you.</p>
      <TransferLink />
    </section>
  );
}

function SomeoneNew({ name }: { readonly name: string }): VNode {
  const { route } = useLocation();
  function forget(): void {
    remember(null);
    route("/");
  }
  return (
    <section class="card stack">
      <h2>Not you?</h2>
      <p>On a shared computer, start afresh with a name and games of your own.</p>
      <div>
        <DialogButton
          label="Start as someone new"
          title="Start as someone new?"
          confirm={{ label: "Forget this player", action: forget }}
        >
          <p>
            This device will forget {name}, with their list of games and their seat in every unfinished one. That cannot
            be undone, unless they have first moved to another device with a private link.
          </p>
        </DialogButton>
      </div>
    </section>
  );
}
