import type { VNode } from "preact";
import { publicLink, worksOnlyHere } from "../connection/links.ts";
import { CopyField } from "./copy-field.tsx";
import { QrCode } from "./qr-code.tsx";

interface Props {
  readonly label: string;
  readonly path: string;
}

/** A link for another device: to copy, or to scan. */
export function ShareLink({ label, path }: Props): VNode {
  const link = publicLink(path);
  return (
    <div class="share-link">
      <div class="stack tight">
        <CopyField label={label} text={link} what="link" />
        {worksOnlyHere(link) && (
          <p class="soft small">This link works only on this computer: the server knows no address on a network.</p>
        )}
      </div>
      <QrCode text={link} />
    </div>
  );
}
