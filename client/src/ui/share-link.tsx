import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { publicLink, worksOnlyHere } from "../connection/links.ts";
import { QrCode } from "./qr-code.tsx";

interface Props {
  readonly label: string;
  readonly path: string;
}

/** A link for another device: to copy, or to scan. */
export function ShareLink({ label, path }: Props): VNode {
  const link = publicLink(path);
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean | null>(null);
  return (
    <div class="share-link">
      <div class="stack tight">
        <label class="field">
          {label}
          <input ref={field} readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
        </label>
        <div class="row">
          <button type="button" class="button primary" onClick={async () => setCopied(await copy(field.current))}>
            Copy link
          </button>
          <span role="status">
            {copied !== null && (copied ? "Copied." : "The link is selected: copy it by hand.")}
          </span>
        </div>
        {worksOnlyHere(link) && (
          <p class="soft small">This link works only on this computer: the server knows no address on a network.</p>
        )}
      </div>
      <QrCode text={link} />
    </div>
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
