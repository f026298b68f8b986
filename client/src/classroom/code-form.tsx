import { pastedCode } from "@bvs/shared/protocol/pasted";
import { cleanCode } from "@bvs/shared/tournament/code";
import type { VNode } from "preact";
import { useLocation } from "preact-iso";
import { STUDENT_PAGE, signInAsStudent } from "../classes/sign-in.ts";
import { Form } from "../ui/form.tsx";
import { Problem } from "../ui/problem.tsx";
import { useAction } from "../ui/use-action.ts";

/** A tournament's code has 6 characters and a personal one 16, so a slip in typing leaves no doubt which was meant. */
const LONGEST_TOURNAMENT_CODE = 10;

interface Props {
  readonly initial?: string;
  readonly label?: string;
  readonly action?: string;
}

/** Takes either kind of code. A personal one never becomes part of an address. */
export function CodeForm({ initial, label = "Code from your teacher", action = "Join" }: Props): VNode {
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  function go(form: HTMLFormElement): void {
    const code = cleanCode(pastedCode(String(new FormData(form).get("code"))));
    if (code.length > LONGEST_TOURNAMENT_CODE)
      run(
        () => signInAsStudent(code),
        () => route(STUDENT_PAGE),
      );
    else route(`/join/${code.replace(/\W/g, "_")}`);
  }
  return (
    <>
      <Form class="field-row" onSubmit={go}>
        <label class="field">
          {label}
          <input
            class="code-input"
            name="code"
            required
            maxLength={200}
            defaultValue={initial}
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
          />
        </label>
        <button type="submit" class="button primary" aria-disabled={busy}>
          {action}
        </button>
      </Form>
      <Problem message={error} />
    </>
  );
}
