import type { TournamentBrief } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { tournamentRoute } from "../../classroom/paths.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { downloadCsv, LOCAL_SEPARATOR } from "../../ui/download.ts";
import { SelectField } from "../../ui/fields.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";

interface Props {
  readonly tournament: TournamentBrief;
  readonly look?: string;
}

export function Results({ tournament: { id, code }, look }: Props): VNode {
  const { run, error } = useAction();
  const [separator, setSeparator] = useState(LOCAL_SEPARATOR);
  const save = (): Promise<void> =>
    run(() => downloadCsv(tournamentRoute(id, `/results.csv?separator=${separator}`), `results-${code}`));
  return (
    <DialogButton label="Download results" title="Results, for a spreadsheet" look={look}>
      <div class="field-row">
        <SelectField
          label="Separated by"
          value={separator}
          options={[
            ["comma", "Commas"],
            ["semicolon", "Semicolons (European Excel)"],
          ]}
          onChange={setSeparator}
        />
        <button type="button" class="button primary" onClick={save}>
          Download the CSV
        </button>
      </div>
      <Problem message={error} />
    </DialogButton>
  );
}
