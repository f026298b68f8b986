import type { Refusal } from "@bvs/shared/protocol/errors";
import type { VNode } from "preact";
import { me, others, storageFails, switchTo } from "../connection/identity.ts";
import { MessagePage } from "./message-page.tsx";
import { Problem } from "./problem.tsx";

/** Stands in for a page that waits for the server, or that the server has refused. */
export function NotLoaded({ refusal }: { readonly refusal: Refusal | null }): VNode | null {
  if (!refusal) return null;
  // While this device is nobody, the unknown ones are tried without being asked for.
  const offered = others.value.filter(({ unknown }) => me.value || !unknown);
  return (
    <MessagePage title="This page cannot be shown">
      <Problem message={refusal.code === "unauthorized" ? whyNobody() : refusal.message} />
      <div class="row">
        {offered.map((other) => (
          <button key={other.player.id} type="button" class="button" onClick={() => switchTo(other)}>
            Switch to {other.player.name}
          </button>
        ))}
        <a class="button" href="/">
          Go to the home page
        </a>
      </div>
    </MessagePage>
  );
}

function whyNobody(): string {
  const unknown = others.value.find((other) => other.unknown);
  if (unknown) return `The server no longer knows ${unknown.player.name}. It may be running on another data folder.`;
  return storageFails.value
    ? "This browser forgets you at every reload. Open the private link that you kept. A student without one signs in again, or asks the teacher to give their seat back."
    : "It belongs to someone on another device or browser.";
}
