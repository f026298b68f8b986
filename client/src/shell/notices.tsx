import type { GameId } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { gamePath } from "../connection/links.ts";
import { connected, hello, transport, turnedAway } from "../connection/socket.ts";
import { ReloadButton } from "../ui/reload-button.tsx";
import { useLasting } from "../ui/timing.ts";

const BUILD = document.querySelector<HTMLMetaElement>('meta[name="bvs-build"]')?.content;

/** What matters on every page. */
export function Notices(): VNode {
  const offline = useLasting(!connected.value);
  const outdated = BUILD !== "dev" && hello.value !== null && hello.value.build !== BUILD;
  const assigned = useAssignedGame();
  return (
    <div role="status">
      {offline && <p class="site-offline">{turnedAway.value ?? "You are offline."} Reconnecting…</p>}
      {outdated && (
        <p class="site-notice">
          This page is out of date. Reload it to carry on: you keep your seat. <ReloadButton />
        </p>
      )}
      {assigned && (
        <p class="site-notice">
          Your next game is ready.
          <a class="button primary" href={gamePath(assigned)}>
            Open it
          </a>
        </p>
      )}
    </div>
  );
}

/** A game that I was seated in while elsewhere. A game's own page leads on to the next by itself. */
function useAssignedGame(): GameId | null {
  const onGamePage = useLocation().path.startsWith(gamePath(""));
  const [assigned, setAssigned] = useState<GameId | null>(null);
  useEffect(() => {
    setAssigned(null);
    return onGamePage ? undefined : transport.on("game:assigned", ({ id }) => setAssigned(id));
  }, [onGamePage]);
  return assigned;
}
