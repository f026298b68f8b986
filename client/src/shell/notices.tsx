import type { VNode } from "preact";
import { ErrorBoundary, lazy } from "preact-iso";
import { STUDENT_PAGE, wasShutOut } from "../classes/sign-in.ts";
import { storageFails } from "../connection/identity.ts";
import { gamePath } from "../connection/links.ts";
import { connected, hello, turnedAway } from "../connection/socket.ts";
import { unknownName } from "../connection/unknown-token.ts";
import { ReloadButton } from "../ui/reload-button.tsx";
import { useLasting } from "../ui/timing.ts";
import { useAssignedGame } from "./use-assigned-game.ts";
import { useQuestion } from "./use-question.ts";
import { useTournamentNotice } from "./use-tournament-notice.ts";

const StorageNotice = lazy(async () => (await import("./storage-notice.tsx")).StorageNotice);

const BUILD = document.querySelector<HTMLMetaElement>('meta[name="bvs-build"]')?.content;

/** What matters on every page. */
export function Notices(): VNode {
  const offline = useLasting(!connected.value);
  const outdated = BUILD !== "dev" && hello.value !== null && hello.value.build !== BUILD;
  const assigned = useAssignedGame();
  const notice = useTournamentNotice();
  useQuestion();
  return (
    <div role="status">
      {offline && <p class="site-offline">{turnedAway.value ?? "You are offline."} Reconnecting…</p>}
      {wasShutOut.value && (
        <p class="site-notice">
          You were signed out: your code was replaced, or you are no longer in the class.
          <a
            class="button primary"
            href={STUDENT_PAGE}
            onClick={() => {
              wasShutOut.value = false;
            }}
          >
            Sign in
          </a>
        </p>
      )}
      {unknownName.value && (
        <p class="site-notice">
          This server does not know {unknownName.value}. If it was started on another data folder, nothing is lost: this
          page carries on once it is back on the right one. A student with a new code signs in again.
          <button
            type="button"
            class="button"
            onClick={() => {
              unknownName.value = null;
            }}
          >
            OK
          </button>
        </p>
      )}
      {storageFails.value && (
        <ErrorBoundary>
          <StorageNotice />
        </ErrorBoundary>
      )}
      {outdated && (
        <p class="site-notice">
          This page is out of date. Reload it to carry on: you keep your seat. <ReloadButton />
        </p>
      )}
      {notice && (
        <p class="site-notice">
          {notice.text}
          {notice.link && (
            <a class="button primary" href={notice.link}>
              {notice.game ? "Open the game" : "Go to the tournament"}
            </a>
          )}
          <button type="button" class="button" onClick={notice.dismiss}>
            OK
          </button>
        </p>
      )}
      {assigned && !notice && (
        <p class="site-notice">
          A game is waiting for you.
          <a class="button primary" href={gamePath(assigned)}>
            Open it
          </a>
        </p>
      )}
    </div>
  );
}
