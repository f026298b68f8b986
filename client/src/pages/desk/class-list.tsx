import { counted } from "@bvs/shared/game/notation";
import type { Roster } from "@bvs/shared/protocol/roster";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ListInput } from "../../classroom/list-input/list-input.tsx";
import type { HostCommands } from "../../classroom/use-host-commands.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { Problem } from "../../ui/problem.tsx";

export function ClassList({ commands }: { readonly commands: HostCommands }): VNode {
  const [saved, setSaved] = useState<Roster | null>(null);
  const save = (roster: Roster): unknown =>
    commands.send("PUT", "/students", { students: roster.students }, () => setSaved(roster));
  return (
    <DialogButton label="Class list" title="Class list (optional)">
      <p class="soft">
        With a list, students pick their names, and their ids are in the results. A new list replaces the last, and
        those who have joined keep their places.
      </p>
      <ListInput>
        {(list) => (
          <div class="row">
            <button type="button" class="button primary" disabled={!list} onClick={() => list && save(list.roster)}>
              Use this list{list && ` of ${counted(list.roster.students.length, "student")}`}
            </button>
            <span role="status">{saved === list?.roster && "Saved."}</span>
          </div>
        )}
      </ListInput>
      <Problem message={commands.error} />
    </DialogButton>
  );
}
