import type { FunctionComponent, VNode } from "preact";
import { useState } from "preact/hooks";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { isSought, NameSearch } from "../../ui/name-search.tsx";
import { WHEN } from "../../ui/wording.ts";
import { Entrants } from "./entrants.tsx";

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

/** The long lists, one at a time. The search narrows each of them, and the matches that go on. */
export function SidePanel({ onSeek, ...props }: DeskProps & { readonly onSeek: (wanted: string) => void }): VNode {
  const { tournament } = props.desk;
  const { Matches } = formatOf(tournament).desk;
  const lists: Record<string, FunctionComponent<DeskProps>> = {
    ...(!tournament.homework && { Students: Entrants }),
    ...(Matches && { Matches }),
    Log,
  };
  const names = Object.keys(lists);
  const [chosen = "", choose] = useState(names[0]);
  const List = lists[chosen] ?? Log;
  return (
    <section class={`card desk-side ${tournament.homework ? "desk-slim" : ""}`} aria-label="Lists">
      {tournament.homework ? (
        <h2>Log</h2>
      ) : (
        <>
          <NameSearch value={props.sought} onChange={onSeek} />
          <div class="desk-tabs">
            {names.map((name) => (
              <button
                key={name}
                type="button"
                class="button quiet"
                aria-pressed={name === chosen}
                onClick={() => choose(name)}
              >
                {name}
              </button>
            ))}
          </div>
        </>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must reach that */}
      <section class="desk-list" aria-label={`${chosen}: the list`} tabIndex={0}>
        <List {...props} />
      </section>
    </section>
  );
}

function Log({ desk: { tournament, log }, sought }: DeskProps): VNode {
  const when = tournament.deadline || tournament.homework ? WHEN : TIME;
  const lines = [...log.entries()].filter(([, { text }]) => isSought(sought, text)).reverse();
  return (
    <div class="stack tight">
      {lines.length === 0 && <p class="soft">Nothing yet.</p>}
      {lines.map(([index, { at, text, deadline }]) => (
        <p key={index} class="small">
          <span class="soft">{when.format(at)}</span> {text}
          {deadline && ` It is now ${WHEN.format(deadline)}.`}
        </p>
      ))}
    </div>
  );
}
