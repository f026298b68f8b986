import { cleanCode } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { useLocation } from "preact-iso";
import { Form } from "../ui/form.tsx";

export function CodeForm({ initial }: { readonly initial?: string }): VNode {
  const { route } = useLocation();
  const go = (form: HTMLFormElement): void =>
    route(`/join/${cleanCode(String(new FormData(form).get("code"))).replace(/\W/g, "_")}`);
  return (
    <Form class="field-row" onSubmit={go}>
      <label class="field">
        Code from your teacher
        <input
          class="code-input"
          name="code"
          required
          maxLength={20}
          defaultValue={initial}
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
        />
      </label>
      <button type="submit" class="button primary">
        Join
      </button>
    </Form>
  );
}
