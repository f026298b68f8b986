import type { Refusal } from "@bvs/shared/protocol/errors";
import type { VNode } from "preact";
import { MessagePage } from "./message-page.tsx";
import { Problem } from "./problem.tsx";

/** Stands in for a page that waits for the server, or that the server has refused. */
export function NotLoaded({ refusal }: { readonly refusal: Refusal | null }): VNode | null {
  if (!refusal) return null;
  return (
    <MessagePage title="This page cannot be shown">
      <Problem
        message={
          refusal.code === "unauthorized" ? "It belongs to someone on another device or browser." : refusal.message
        }
      />
      <p>
        <a class="button" href="/">
          Go to the home page
        </a>
      </p>
    </MessagePage>
  );
}
