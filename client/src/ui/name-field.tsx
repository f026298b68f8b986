import { generateName } from "@bvs/shared/protocol/generated-name";
import { MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { me } from "../connection/identity.ts";

const FIELD = "player-name";

/** Starts with my name, or a generated one. Its form reads it with `chosenName`. */
export function NameField(): VNode {
  const [suggestion] = useState(() => generateName(Math.random));
  return (
    <label class="field">
      Your name
      <input
        name={FIELD}
        defaultValue={me.value?.player.name ?? suggestion}
        required
        pattern=".*\S.*"
        title="A name cannot be blank."
        maxLength={MAX_NAME_LENGTH}
        autocomplete="nickname"
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
    </label>
  );
}

/** Undefined if the form did not ask. */
export function chosenName(form: HTMLFormElement): string | undefined {
  return new FormData(form).get(FIELD)?.toString();
}
