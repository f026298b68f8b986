import { boardName, counted } from "@bvs/shared/game/notation";
import type { Rules } from "@bvs/shared/game/rules";
import type { TimeControl } from "@bvs/shared/protocol/game";
import { MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import { MAX_ROUNDS, type Tournament, type TournamentSetup } from "@bvs/shared/protocol/tournament";
import { defaultRounds, type Format } from "@bvs/shared/tournament/rounds";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath } from "../../classroom/paths.ts";
import { FORMAT_NAMES } from "../../classroom/wording.ts";
import { signIn } from "../../connection/account.ts";
import { api } from "../../connection/api.ts";
import { BoardFields } from "../../ui/board-fields.tsx";
import { CLOCKS, NAMED_BOARDS, STARTER_BOARD } from "../../ui/boards.ts";
import { NumberField, SelectField } from "../../ui/fields.tsx";
import { Check, Choice, Form } from "../../ui/form.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useAction } from "../../ui/use-action.ts";
import { timeControlName } from "../../ui/wording.ts";
import { gauntletMinutes, matchMinutes } from "./duration.ts";

const FORMAT_HINTS: Readonly<Record<Format, string>> = {
  swiss: "A few rounds; near scores meet",
  "round-robin": "Everyone meets; for small groups",
  gauntlet: "Alone against the bots; can be homework",
};
const FORMAT_OPTIONS = (Object.keys(FORMAT_HINTS) as Format[]).map((value) => ({
  value,
  label: FORMAT_NAMES[value],
  hint: FORMAT_HINTS[value],
}));

interface Choices extends Pick<TournamentSetup, "format" | "rules" | "boards" | "nicknames" | "admits"> {
  readonly clock: TimeControl | null;
  readonly students: number;
  /** Null to suit whoever comes. */
  readonly rounds: number | null;
}

const DEFAULTS: Choices = {
  format: "swiss",
  rules: STARTER_BOARD,
  boards: NAMED_BOARDS.slice(0, 3).map(({ rules }) => rules),
  clock: CLOCKS[1] ?? null,
  students: 24,
  rounds: null,
  nicknames: false,
  admits: "both",
};

export function HostForm(): VNode {
  const { route } = useLocation();
  const { run, busy, error } = useAction();
  const [choices, setChoices] = useState(DEFAULTS);
  const change = (changed: Partial<Choices>): void => setChoices({ ...choices, ...changed });
  const { format, rules, boards, clock, students, nicknames, admits } = choices;
  const gauntlet = format === "gauntlet";
  const custom = !NAMED_BOARDS.some((named) => named.rules === rules);
  const rounds = format === "swiss" ? choices.rounds : null;
  const likelyRounds = rounds ?? defaultRounds(format, students);
  const toggleBoard = (board: Rules, on: boolean): void =>
    change({
      boards: NAMED_BOARDS.map(({ rules }) => rules).filter((other) => (other === board ? on : boards.includes(other))),
    });

  function create(form: HTMLFormElement): void {
    const fields = new FormData(form);
    const deadline = Date.parse(String(fields.get("deadline"))) || null;
    const body = {
      name: fields.get("name"),
      format,
      clock,
      nicknames,
      admits,
      rules,
      ...(gauntlet ? { rules: boards[0], boards, deadline } : { rounds }),
    };
    run(
      () =>
        signIn().then((signedIn) =>
          signedIn.ok ? api<{ tournament: Tournament }>("POST", "/tournaments", body) : signedIn,
        ),
      ({ tournament }) => route(tournamentPath(tournament.id, "host")),
    );
  }

  return (
    <Form class="card stack" onSubmit={create}>
      <h2>Host a tournament</h2>
      <label class="field">
        Title
        <input name="name" required maxLength={MAX_NAME_LENGTH} defaultValue="Class tournament" />
      </label>
      <Choice legend="Format" options={FORMAT_OPTIONS} value={format} onChange={(format) => change({ format })} />
      {gauntlet && (
        <fieldset class="choice">
          <legend>Boards, each in both roles</legend>
          {NAMED_BOARDS.map(({ name, rules }) => (
            <Check
              key={name}
              label={name}
              hint={boardName(rules)}
              checked={boards.includes(rules)}
              onChange={(on) => (on || boards.length > 1 ? toggleBoard(rules, on) : change({}))}
            />
          ))}
        </fieldset>
      )}
      <div class="field-row">
        {!gauntlet && (
          <SelectField
            label="Board"
            value={rules}
            options={[
              ...NAMED_BOARDS.map(({ name, rules }) => [rules, `${name}: ${boardName(rules)}`] as const),
              [custom ? rules : { ...rules }, "Custom"],
            ]}
            onChange={(rules) => change({ rules })}
          />
        )}
        <SelectField<TimeControl | null>
          label="Clock"
          value={clock}
          options={[
            ...CLOCKS.map((option) => [option, `${timeControlName(option)} a move`] as const),
            [null, "No clock"],
          ]}
          onChange={(clock) => change({ clock })}
        />
        {gauntlet ? (
          <label class="field">
            Deadline (optional)
            <input name="deadline" type="datetime-local" />
          </label>
        ) : (
          <NumberField
            label="Students, roughly"
            value={students}
            least={2}
            most={1000}
            onChange={(students) => change({ students })}
          />
        )}
      </div>
      {custom && !gauntlet && (
        <div class="field-row">
          <BoardFields rules={rules} onChange={(rules) => change({ rules })} />
        </div>
      )}
      <details>
        <summary>More settings</summary>
        <div class="field-row">
          {format === "swiss" && (
            <NumberField
              label="Rounds"
              value={likelyRounds}
              least={1}
              most={MAX_ROUNDS}
              onChange={(rounds) => change({ rounds })}
            />
          )}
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
      <Problem message={error} />
      <div class="row spread">
        <p role="status">
          {gauntlet
            ? `${counted(2 * boards.length, "game")} each: about ${gauntletMinutes(boards, clock)} minutes of play.`
            : `${counted(likelyRounds, "round")} of two games: about ${matchMinutes(rules, clock, likelyRounds)} minutes.`}
        </p>
        <button type="submit" class="button primary" aria-disabled={busy}>
          Create the tournament
        </button>
      </div>
    </Form>
  );
}
