import type { VNode } from "preact";
import { useLocation, useRoute } from "preact-iso";
import { tournamentPath, tournamentRoute } from "../../classroom/paths.ts";
import { apiSignedIn } from "../../connection/account.ts";
import { MessagePage } from "../../ui/message-page.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";

/** Where a private desk link leads. Its key is in the fragment, which no server or proxy sees. */
export function DeskKeyPage(): VNode {
  const { id = "" } = useRoute().params;
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  const open = (): Promise<void> =>
    run(
      () => apiSignedIn("POST", tournamentRoute(id, "/hosts"), { key: location.hash.slice(1) || "missing" }),
      () => route(tournamentPath(id, "host"), true),
    );
  return (
    <MessagePage title="Open the teacher's desk here">
      <p>
        This browser will be able to run the tournament and see its students' names. On a computer that others use, open
        the projector link instead.
      </p>
      <Problem message={error} />
      <button type="button" class="button primary" aria-disabled={busy} onClick={open}>
        Open the desk
      </button>
    </MessagePage>
  );
}
