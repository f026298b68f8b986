import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";

interface Props {
  readonly label: string;
  readonly text: string;
  /** "link", for a button that says "Copy link". */
  readonly what: string;
}

export function CopyField({ label, text, what }: Props): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean | null>(null);
  return (
    <>
      <label class="field">
        {label}
        <input ref={field} readOnly value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <div class="row">
        <button type="button" class="button primary" onClick={async () => setCopied(await copy(field.current))}>
          Copy {what}
        </button>
        <span role="status">
          {copied !== null && (copied ? "Copied." : `The ${what} is selected: copy it by hand.`)}
        </span>
      </div>
    </>
  );
}

async function copy(field: HTMLInputElement | null): Promise<boolean> {
  if (!field) return false;
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // Plain HTTP has no clipboard API, but the old command still copies a selection.
    field.focus();
    field.select();
    return document.execCommand("copy");
  }
}
