import { counted } from "@bvs/shared/game/notation";
import { range } from "@bvs/shared/lists";
import type { Refusal } from "@bvs/shared/protocol/errors";
import {
  COLUMN_KINDS,
  ENCODINGS,
  MAX_ROSTER_BYTES,
  type Roster,
  type RosterLayout,
  type RosterOptions,
} from "@bvs/shared/protocol/roster";
import { fail, type Result } from "@bvs/shared/result";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { HostCommands } from "../../classroom/use-host-commands.ts";
import { api } from "../../connection/api.ts";
import { NumberField, SelectField } from "../../ui/fields.tsx";
import { Problem } from "../../ui/problem.tsx";
import { Table } from "../../ui/table.tsx";

const COLUMN_LABELS = { given: "Given name", family: "Family name", full: "Whole name", id: "Student id" } as const;
const TYPING_PAUSE_MS = 400;
const MOST_SHOWN = 200;

type Preview = Result<Roster, Refusal & { readonly layout?: RosterLayout }>;

async function preview(source: Blob, options: RosterOptions): Promise<Preview> {
  if (source.size > MAX_ROSTER_BYTES)
    return fail("bad-request", `The file is over the limit of ${MAX_ROSTER_BYTES / 1e6} MB.`);
  const query = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
  return api<Roster>("POST", `/rosters/preview?${query.join("&")}`, source);
}

export function ClassList({ commands }: { readonly commands: HostCommands }): VNode {
  const [input, setInput] = useState<{ readonly source: Blob; readonly options: RosterOptions } | null>(null);
  // Each says which input it is of: while I type, the preview is still the last one's.
  const [previewed, setPreviewed] = useState<{ readonly of: typeof input; readonly read: Preview } | null>(null);
  const [saved, setSaved] = useState<typeof input>(null);
  const read = input && previewed?.read;
  const take = (source: Blob | undefined): void =>
    setInput(source?.size || source instanceof File ? { source, options: {} } : null);
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(
      () => input && preview(input.source, input.options).then((read) => wanted && setPreviewed({ of: input, read })),
      TYPING_PAUSE_MS,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [input]);
  const layout = read?.ok ? read.value.layout : read?.error.layout;

  return (
    <details class="card">
      <summary>Class list (optional)</summary>
      <div class="stack">
        <p class="soft">
          With a list, students pick their names, and their ids are in the results. A new list replaces the last, and
          those who have joined keep their places.
        </p>
        <label class="field">
          Paste names, one on each line
          <textarea rows={4} onInput={({ currentTarget }) => take(new Blob([currentTarget.value]))} />
        </label>
        <label class="field">
          Or open a file (.xlsx, CSV or text)
          <input type="file" onChange={({ currentTarget }) => take(currentTarget.files?.[0])} />
        </label>
        {input && layout && (
          <Corrections
            layout={layout}
            onChange={(options) => setInput({ ...input, options: { ...input.options, ...options } })}
          />
        )}
        <Problem message={read && !read.ok ? read.error.message : null} />
        {read?.ok && (
          <>
            {read.value.warnings.map((warning) => (
              <Problem key={warning} message={warning} />
            ))}
            <div class="row">
              <button
                type="button"
                class="button primary"
                disabled={previewed?.of !== input}
                onClick={() =>
                  commands.send("PUT", "/students", { students: read.value.students }, () => setSaved(input))
                }
              >
                Use this list of {counted(read.value.students.length, "student")}
              </button>
              <span role="status">{saved === input && "Saved."}</span>
            </div>
            <Table
              label="Preview"
              head={["Name", "Id"]}
              rows={read.value.students.slice(0, MOST_SHOWN).map(({ name, id }) => [name, id])}
            />
          </>
        )}
      </div>
    </details>
  );
}

function Corrections({
  layout,
  onChange,
}: {
  readonly layout: RosterLayout;
  readonly onChange: (options: RosterOptions) => void;
}): VNode {
  const { sample, columns, skip, encoding } = layout;
  const width = Math.max(...sample.map(({ length }) => length));
  const example = (column: number): string =>
    sample
      .slice(Math.max(0, skip - 1), skip + 1)
      .map((row) => row[column])
      .filter(Boolean)
      .join(" / ");
  const options = [
    [undefined, "None"] as const,
    ...range(0, width - 1).map((column) => [column, `${column + 1}: ${example(column)}`] as const),
  ];
  return (
    <div class="field-row">
      {COLUMN_KINDS.map((kind) => {
        const displaced = {
          given: { full: undefined },
          family: { full: undefined },
          full: { given: undefined, family: undefined },
          id: {},
        }[kind];
        return (
          <SelectField<number | undefined>
            key={kind}
            label={COLUMN_LABELS[kind]}
            value={columns[kind]}
            options={options}
            onChange={(column) => onChange({ ...columns, ...(column !== undefined && displaced), [kind]: column })}
          />
        );
      })}
      <NumberField label="Rows to skip" value={skip} least={0} most={30} onChange={(skip) => onChange({ skip })} />
      {encoding && (
        <SelectField
          label="Encoding"
          value={encoding}
          options={ENCODINGS.map((name) => [name, name])}
          onChange={(encoding) => onChange({ encoding })}
        />
      )}
    </div>
  );
}
