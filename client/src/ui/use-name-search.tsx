import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isSought, NameSearch } from "./name-search.tsx";

const WORTH_SEARCHING = 15;
const MOST_SHOWN = 100;

interface Named {
  readonly name: string;
  readonly id: string | null;
}

/** A long list of students, cut to those who are looked for. Returns them, and the field to put above them. */
export function useNameSearch<Row extends Named>(rows: readonly Row[]): [Row[], VNode | null] {
  const [wanted, setWanted] = useState("");
  const [showsAll, setShowsAll] = useState(false);
  if (rows.length <= WORTH_SEARCHING) return [[...rows], null];
  const found = rows.filter(({ name, id }) => isSought(wanted, name, id));
  const shown = showsAll ? found : found.slice(0, MOST_SHOWN);
  const field = (
    <div class="field-row">
      <NameSearch value={wanted} onChange={setWanted} />
      {shown.length < found.length && (
        <button type="button" class="button" onClick={() => setShowsAll(true)}>
          Show all {found.length}
        </button>
      )}
    </div>
  );
  return [shown, field];
}
