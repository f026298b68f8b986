import { counted } from "@bvs/shared/game/notation";
import type { Transfer } from "@bvs/shared/protocol/player";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { apiSignedIn } from "../connection/account.ts";
import { Problem } from "./problem.tsx";
import { ShareLink } from "./share-link.tsx";
import { useAction } from "./use-action.ts";

const DAY_SECONDS = 86_400;

/** Makes the private link that carries this player to another browser. */
export function TransferLink({ lasting = false }: { readonly lasting?: boolean }): VNode {
  const { run, busy, error } = useAction();
  const [transfer, setTransfer] = useState<Transfer | null>(null);
  const makeLink = (): Promise<void> =>
    run(() => apiSignedIn<Transfer>("POST", "/players/me/transfers", { lasting }), setTransfer);
  return (
    <>
      <p>
        <button type="button" class="button" aria-disabled={busy} onClick={makeLink}>
          {transfer ? "Replace this link" : "Make a private link"}
        </button>
      </p>
      <Problem message={error} />
      {transfer && (
        // A fragment is not sent with the request, so the code stays out of every log.
        <ShareLink
          key={transfer.code}
          label={`Private link: works once, within ${spanName(transfer.expiresInSeconds)}`}
          path={`/transfer#${transfer.code}`}
        />
      )}
    </>
  );
}

function spanName(seconds: number): string {
  return seconds < DAY_SECONDS
    ? counted(Math.floor(seconds / 60), "minute")
    : counted(Math.floor(seconds / DAY_SECONDS), "day");
}
