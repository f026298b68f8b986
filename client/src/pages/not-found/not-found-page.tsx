import type { VNode } from "preact";
import { MessagePage } from "../../ui/message-page.tsx";

export function NotFoundPage({ what = "page" }: { readonly what?: string }): VNode {
  return (
    <MessagePage title={`There is no such ${what}`}>
      <p>Check the address: part of a link can get lost when it is copied.</p>
      <p>
        <a class="button primary" href="/">
          Go to the home page
        </a>
      </p>
    </MessagePage>
  );
}
