import { ok } from "@bvs/shared/result";
import type { VNode } from "preact";
import { useLocation } from "preact-iso";
import { redeemTransfer } from "../../connection/account.ts";
import { me, storageFails } from "../../connection/identity.ts";
import { MessagePage } from "../../ui/message-page.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";
import { NotFoundPage } from "../not-found/not-found-page.tsx";
import { landingPath } from "./landing-path.ts";

/** Waits for a click even on a new device: a chat app's preview of the link must not use it up. */
export function TransferPage(): VNode {
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  if (location.hash === "") return <NotFoundPage what="private link" />;

  const current = me.value?.player;
  const redeem = (): Promise<void> =>
    run(
      async () => {
        const redeemed = await redeemTransfer(location.hash.slice(1));
        return redeemed.ok ? ok(await landingPath()) : redeemed;
      },
      (path) => route(path, true),
    );
  return (
    <MessagePage title="Play on this device">
      <p>This private link brings a player's name, seats, desks and games to this device. It works once.</p>
      {storageFails.value && (
        <p class="caution">This browser saves nothing, so keep a new link once you are back in.</p>
      )}
      {current && (
        <p>
          <strong>This device already plays as {current.name}.</strong> It will forget that player, with their list of
          games and their seat in every unfinished one.
        </p>
      )}
      <Problem message={error} />
      <div class="row">
        <button type="button" class="button primary" aria-disabled={busy} onClick={redeem}>
          {current ? `Replace ${current.name}` : "Carry on here"}
        </button>
        <a class="button" href="/">
          Cancel
        </a>
      </div>
    </MessagePage>
  );
}
