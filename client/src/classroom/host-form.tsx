import { MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import { DEFAULT_GAUNTLET_DEALS, type Tournament } from "@bvs/shared/protocol/tournament";
import type { Format } from "@bvs/shared/tournament/rounds";
import { DEFAULT_REST_SECONDS } from "@bvs/shared/tournament/time-limits";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { apiSignedIn } from "../connection/account.ts";
import { command } from "../connection/api.ts";
import { CLOCKS, NAMED_BOARDS, STARTER_BOARD } from "../ui/boards.ts";
import { SelectField } from "../ui/fields.tsx";
import { Check, Choice, Form } from "../ui/form.tsx";
import { Problem } from "../ui/problem.tsx";
import { useAction } from "../ui/use-action.ts";
import type { Choices } from "./formats/format.ts";
import { CLASSROOM_FORMATS, formatOf } from "./formats/formats.ts";
import { tournamentPath, tournamentRoute } from "./paths.ts";

const DEFAULTS: Omit<Choices, "format"> = {
  level: null,
  arenaLevel: "rising",
  minutes: 18,
  restSeconds: DEFAULT_REST_SECONDS,
  roundMinutes: null,
  deals: DEFAULT_GAUNTLET_DEALS,
  rules: STARTER_BOARD,
  boards: NAMED_BOARDS.slice(0, 3).map(({ rules }) => rules),
  clock: CLOCKS[1] ?? null,
  soloClock: null,
  chapters: null,
  deadline: null,
  students: 24,
  rounds: null,
  nicknames: false,
  admits: "both",
};

interface Props {
  readonly title?: string;
  /** Homework is open as soon as it is made. */
  readonly homework?: boolean;
  readonly first?: Partial<Choices>;
}

export function HostForm({ title = "Class tournament", homework = false, first }: Props): VNode {
  const formats = Object.entries(CLASSROOM_FORMATS)
    .filter(([, { isSolo }]) => !first?.class || isSolo === homework)
    .map(([value, { name, hint }]) => ({ value: value as Format, label: name, hint }));
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  const [choices, setChoices] = useState<Choices>({ ...DEFAULTS, format: formats[0]?.value as Format, ...first });
  const change = (changed: Partial<Choices>): void => setChoices({ ...choices, ...changed });
  const { format, clock, nicknames, admits } = choices;
  const { Fields, MoreFields, ...form } = formatOf(choices).form;
  const problem = form.problem?.(choices) ?? null;

  function create(fields: HTMLFormElement): void {
    const body = {
      name: new FormData(fields).get("name"),
      format,
      clock,
      nicknames,
      admits,
      class: choices.class,
      ...form.body(choices),
    };
    run(
      async () => {
        const made = await apiSignedIn<{ tournament: Tournament }>("POST", "/tournaments", body);
        // If this fails, the desk offers to start it.
        if (made.ok && homework) await command("POST", tournamentRoute(made.value.tournament.id, "/rounds"));
        return made;
      },
      ({ tournament }) => route(tournamentPath(tournament.id, "host")),
    );
  }

  return (
    <Form class="card stack" onSubmit={(fields) => problem ?? create(fields)}>
      <h2>{homework ? "Set homework" : "Host a tournament"}</h2>
      <label class="field">
        Title
        <input name="name" required maxLength={MAX_NAME_LENGTH} defaultValue={title} />
      </label>
      {formats.length > 1 && (
        <Choice
          legend="Format"
          options={formats}
          inPairs={formats.length === 4}
          value={format}
          onChange={(format) => change({ format })}
        />
      )}
      <Fields choices={choices} change={change} />
      <details>
        <summary>More settings</summary>
        <div class="field-row">
          {MoreFields && <MoreFields choices={choices} change={change} />}
          <SelectField<Choices["admits"]>
            label="Who may enter"
            value={admits}
            options={[
              ["both", "People and programs"],
              ["people", "People only"],
              ["programs", "Programs only"],
            ]}
            onChange={(admits) => change({ admits })}
          />
          <Check
            label="Nicknames"
            hint="Only you see real names"
            checked={nicknames}
            onChange={(nicknames) => change({ nicknames })}
          />
        </div>
      </details>
      <Problem message={problem ?? error} />
      <div class="row spread">
        <p role="status">{!problem && form.estimate(choices)}</p>
        <button type="submit" class="button primary" aria-disabled={busy || problem !== null}>
          {homework ? "Set the homework" : "Create the tournament"}
        </button>
      </div>
    </Form>
  );
}
