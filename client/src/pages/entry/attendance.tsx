import type { Entry } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { formatOf } from "../../classroom/formats/formats.ts";
import { tournamentRoute } from "../../classroom/paths.ts";
import { command } from "../../connection/api.ts";
import { me } from "../../connection/identity.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";

interface Props {
  readonly entry: Entry;
  readonly refresh: () => Promise<void>;
}

/** Leaving, and coming back. */
export function Attendance({ entry: { tournament, status, leftOut }, refresh }: Props): VNode | null {
  const { run, error } = useAction();
  if (status === "removed" || tournament.status === "finished") return null;
  const { label, warning } = formatOf(tournament).waitingRoom.leaving;
  const mine = tournamentRoute(tournament.id, `/entrants/${me.value?.player.id}`);
  const withdraw = (): Promise<void> => run(() => command("PATCH", mine, { status: "withdrawn" }), refresh);
  const comeBack = (): Promise<void> =>
    run(() => command("POST", "/tournaments/join", { code: tournament.code }), refresh);
  return (
    <div class="row">
      {status !== "active" || leftOut ? (
        <button type="button" class="button primary large" onClick={comeBack}>
          I'm back
        </button>
      ) : warning ? (
        <DialogButton
          label={label}
          title="Withdraw from the tournament?"
          confirm={{ label: "Yes, withdraw", action: withdraw }}
        >
          <p>{warning}</p>
        </DialogButton>
      ) : (
        <button type="button" class="button" onClick={withdraw}>
          {label}
        </button>
      )}
      <Problem message={error} />
    </div>
  );
}
