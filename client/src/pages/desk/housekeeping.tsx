import type { Tournament } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath, tournamentRoute } from "../../classroom/paths.ts";
import { api } from "../../connection/api.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { download } from "../../ui/download.ts";
import { SelectField } from "../../ui/fields.tsx";
import { Problem } from "../../ui/problem.tsx";
import { ShareLink } from "../../ui/share-link.tsx";
import { useAction } from "../../ui/use-action.ts";
import type { Orders } from "./use-orders.ts";

/** Where a comma is the decimal mark, Excel expects semicolons. */
const LOCAL_SEPARATOR = (0.5).toLocaleString().includes(",") ? "semicolon" : "comma";

export function Housekeeping({
  tournament: { id, status, code },
  orders,
}: {
  readonly tournament: Tournament;
  readonly orders: Orders;
}): VNode {
  const { route } = useLocation();
  const saving = useAction();
  const [separator, setSeparator] = useState(LOCAL_SEPARATOR);
  const [key, setKey] = useState<string | null>(null);
  const saveResults = (): Promise<void> =>
    saving.run(
      () => api<Blob>("GET", tournamentRoute(id, `/results.csv?separator=${separator}`)),
      (csv) => download(`results-${code}.csv`, "text/csv", csv),
    );

  return (
    <section class="card stack tight" aria-label="Results and housekeeping">
      {status !== "open" && (
        <>
          <button type="button" class={`button ${status === "finished" ? "primary" : ""}`} onClick={saveResults}>
            Download results (CSV)
          </button>
          <SelectField
            label="Separated by"
            value={separator}
            options={[
              ["comma", "Commas"],
              ["semicolon", "Semicolons (European Excel)"],
            ]}
            onChange={setSeparator}
          />
          <Problem message={saving.error} />
        </>
      )}
      <DialogButton label="Use this desk on another device" title="Private desk link">
        <p>
          Whoever opens the link can run this tournament. Keep it, in case you lose this browser. A new link replaces
          the last.
        </p>
        <button
          type="button"
          class="button"
          onClick={() => orders.give<{ key: string }>("POST", "/keys", {}, (made) => setKey(made.key))}
        >
          Make a private link
        </button>
        {key && <ShareLink key={key} label="Private link" path={`/desk/${id}/key#${key}`} />}
      </DialogButton>
      <button
        type="button"
        class="button"
        onClick={() =>
          orders.give<{ tournament: Tournament }>("POST", "/copies", {}, (copy) =>
            route(tournamentPath(copy.tournament.id, "host")),
          )
        }
      >
        Run this set-up again
      </button>
      {status === "running" && (
        <DialogButton
          label="End now"
          title="End the tournament now?"
          confirm={{ label: "Yes, end it", action: () => orders.give("POST", "/end") }}
        >
          <p>
            Games that are still being played are called off, and an unfinished match scores nothing unless you settle
            it.
          </p>
        </DialogButton>
      )}
      <DialogButton
        label="Delete"
        title="Delete this tournament?"
        confirm={{
          label: "Yes, delete it",
          action: () => orders.give("DELETE", "", undefined, () => route("/classroom", true)),
        }}
      >
        <p>
          Its results, its class list and its students' names are erased for good. Download the results first if you
          need them.
        </p>
      </DialogButton>
    </section>
  );
}
