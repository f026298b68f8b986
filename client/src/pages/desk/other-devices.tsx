import { counted } from "@bvs/shared/game/notation";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { ShareLink } from "../../ui/share-link.tsx";

/** Gives the desk to another device, and takes it back. */
export function OtherDevices({ desk: { tournament, hosts }, commands }: DeskProps): VNode {
  const [key, setKey] = useState<string | null>(null);
  const makeKey = (): Promise<void> => commands.send<{ key: string }>("POST", "/keys", {}, (made) => setKey(made.key));
  const closeOthers = (): Promise<void> => commands.send("DELETE", "/hosts", undefined, () => setKey(null));
  return (
    <>
      <DialogButton label="Use this desk on another device" title="Private desk link">
        <p>
          Whoever opens the link can run this tournament. Keep it, in case you lose this browser. A new link replaces
          the last.
        </p>
        <button type="button" class="button" onClick={makeKey}>
          Make a private link
        </button>
        {key && <ShareLink key={key} label="Private link" path={`/desk/${tournament.id}/key#${key}`} />}
      </DialogButton>
      <DialogButton
        label={
          hosts > 1 ? `Close the desk on ${counted(hosts - 1, "other device")}` : "Close the desk on other devices"
        }
        title="Keep the desk on this device alone?"
        confirm={{ label: "Yes, close the others", action: closeOthers }}
      >
        <p>
          Every other device loses the desk, and any private link stops working. The projector link goes on working.
        </p>
      </DialogButton>
    </>
  );
}
