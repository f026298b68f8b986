import type { VNode } from "preact";
import { MessagePage } from "../../ui/message-page.tsx";
import { ReloadButton } from "../../ui/reload-button.tsx";

export function BrokenPage(): VNode {
  return (
    <MessagePage title="This page did not load">
      <p>Check your connection, then reload. Your games are safe on the server.</p>
      <p>
        <ReloadButton />
      </p>
    </MessagePage>
  );
}
