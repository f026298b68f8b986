import type { Verdict } from "@bvs/shared/protocol/errors";
import { MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import type { Door } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useLocation, useRoute } from "preact-iso";
import { CodeForm } from "../../classroom/code-form.tsx";
import { tournamentPath } from "../../classroom/paths.ts";
import { apiSignedIn } from "../../connection/account.ts";
import { command } from "../../connection/api.ts";
import { me } from "../../connection/identity.ts";
import { connected } from "../../connection/socket.ts";
import { SelectField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { MessagePage } from "../../ui/message-page.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";

const LOOK_AGAIN_MS = 4000;

function isInside({ role, withdrawn }: Door): boolean {
  return role !== null || withdrawn;
}

export function JoinPage(): VNode | null {
  const { code } = useRoute().params;
  const { route } = useLocation();
  const [door, setDoor] = useState<Verdict<Door> | null>(null);
  const [refusals, setRefusals] = useState(0);
  // Waiting for the connection lets a token that this server does not know be dropped first.
  const ready = connected.value;
  useEffect(() => {
    if (!code || !ready) return undefined;
    let timer: number | undefined;
    let wanted = true;
    // Asking again shows a room that was unlocked, and a seat that was given back.
    async function look(code: string): Promise<void> {
      const answer = await apiSignedIn<Door>("POST", "/tournaments/door", { code });
      if (!wanted) return;
      setDoor((before) => (!answer.ok && answer.error.code === "unavailable" && before?.ok ? before : answer));
      if (answer.ok && isInside(answer.value))
        route(tournamentPath(answer.value.id, answer.value.role ?? "entrant"), true);
      else if (answer.ok || answer.error.code !== "not-found") timer = window.setTimeout(look, LOOK_AGAIN_MS, code);
    }
    look(code);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [code, ready, refusals]);

  if (code && !door) return null;
  if (code && door?.ok)
    return isInside(door.value) ? null : (
      <JoinForm code={code} door={door.value} onRefused={() => setRefusals(refusals + 1)} />
    );
  return (
    <MessagePage title="Join a tournament">
      <CodeForm initial={code} />
      <Problem message={code && door && !door.ok ? door.error.message : null} />
    </MessagePage>
  );
}

interface FormProps {
  readonly code: string;
  readonly door: Door;
  /** The names on offer may be out of date. */
  readonly onRefused: () => void;
}

function JoinForm({ code, door: { id, name, closed, places, asStudent }, onRefused }: FormProps): VNode {
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  // Null for a name that is not on the list, and undefined until I have said.
  const [picked, setPicked] = useState<string | null | undefined>();
  const place = places.some((listed) => listed.place === picked) ? picked : undefined;
  const typing = !closed && !asStudent && (places.length === 0 || picked === null);
  useEffect(() => {
    if (error) onRefused();
  }, [error]);
  const join = (form: HTMLFormElement): Promise<void> =>
    run(
      () =>
        command("POST", "/tournaments/join", {
          code,
          ...(typing ? { name: new FormData(form).get("name") } : { place }),
        }),
      () => route(tournamentPath(id, "entrant"), true),
    );

  return (
    <MessagePage title={name}>
      <Form class="stack" onSubmit={(form) => (typing || place || asStudent) && join(form)}>
        {asStudent && (
          <p>
            You are signed in as <strong>{me.value?.player.name}</strong>.
          </p>
        )}
        {closed && (
          <p>
            {places.length > 0
              ? "If your seat was given back to you, pick your name. Nobody else can join now."
              : closed}
          </p>
        )}
        {places.length > 0 && (
          <SelectField<string | null | undefined>
            label="Who are you?"
            value={picked === null ? null : place}
            options={[
              [undefined, "Pick your name…"],
              ...places.map((listed) => [listed.place, listed.name] as const),
              ...(closed ? [] : [[null, "My name is not here"] as const]),
            ]}
            onChange={setPicked}
          />
        )}
        {typing && (
          <label class="field">
            Your name
            <input
              name="name"
              required
              maxLength={MAX_NAME_LENGTH}
              autocomplete="name"
              defaultValue={me.value?.named ? me.value.player.name : ""}
            />
          </label>
        )}
        <Problem message={error} />
        {(typing || places.length > 0 || (asStudent && !closed)) && (
          <button type="submit" class="button primary" aria-disabled={busy || !(typing || place || asStudent)}>
            I'm in
          </button>
        )}
        <p class="soft small" hidden={asStudent}>
          Already joined on a device that you have lost? Ask your teacher to give your seat back, and your name or
          nickname appears here.
        </p>
      </Form>
    </MessagePage>
  );
}
