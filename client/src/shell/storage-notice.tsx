import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { me } from "../connection/identity.ts";
import { DialogButton } from "../ui/dialog.tsx";
import { TransferLink } from "../ui/transfer-link.tsx";

/** Warns, before there is anything to lose, that this browser will forget who plays on it. */
export function StorageNotice(): VNode | null {
  const player = me.value?.player;
  // Whoever dismissed it with nothing to lose is told again once they have a seat.
  const [dismissedAs, setDismissedAs] = useState<string | null>(null);
  const who = player?.id ?? "";
  if (dismissedAs === who) return null;
  return (
    <div class="site-notice unprinted">
      This browser will not let the site save anything.{" "}
      {player?.class
        ? "After a reload, sign in again with your personal code."
        : "If you reload or close this page, you lose your seat or your desk."}
      {!player?.class && (
        <DialogButton label="Keep a private link" title="Your way back" look={player ? "primary" : ""}>
          <p>
            Keep this link somewhere private, and open it if this page is reloaded or closed. It brings back your name,
            seats and desks, in any browser. It stops working once you use it, or make another.
          </p>
          {!player && (
            <p class="caution">
              If you kept a link before, open that one. A link made now does not bring back what this browser forgot.
            </p>
          )}
          <TransferLink lasting />
          <p class="soft">Or allow this site's cookies and data in the browser's settings.</p>
        </DialogButton>
      )}
      <button type="button" class="button" onClick={() => setDismissedAs(who)}>
        OK
      </button>
    </div>
  );
}
