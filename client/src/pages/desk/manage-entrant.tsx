import { MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import type { DeskEntrant } from "@bvs/shared/protocol/tournament";
import type { EntrantBody } from "@bvs/shared/protocol/tournament-schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { SelectField } from "../../ui/fields.tsx";
import { playerName } from "../../ui/wording.ts";

interface Props extends DeskProps {
  readonly entrant: DeskEntrant;
}

/** Closes the dialog that it is in. */
function ChangeButton({
  label,
  change,
  commands,
  entrant,
}: Props & { readonly label: string; readonly change: EntrantBody }): VNode {
  return (
    <button type="submit" class="button" onClick={() => commands.send("PATCH", `/entrants/${entrant.id}`, change)}>
      {label}
    </button>
  );
}

/** An entrant's name, which opens what can be done for them. */
export function EntrantButton({
  entrant: { id, player },
  notes,
  openDialog,
}: Props & { readonly notes: readonly string[] }): VNode {
  function content(props: DeskProps): VNode | undefined {
    const entrant = props.desk.entrants.find((candidate) => candidate.id === id);
    return entrant && <ManageEntrant {...props} entrant={entrant} />;
  }
  return (
    <button type="button" class="desk-name" aria-haspopup="dialog" onClick={() => openDialog(player.name, content)}>
      {playerName(player)}
      {notes.length > 0 && <span> · {notes.join(" · ")}</span>}
    </button>
  );
}

function ManageEntrant(props: Props): VNode {
  const { tournament } = props.desk;
  const { nickname, studentId, status, released, leftOut } = props.entrant;
  return (
    <>
      <p class="soft">
        Nickname {nickname}
        {studentId && `, id ${studentId}`}
      </p>
      {!tournament.class && <WhoIsThis {...props} />}
      <p>
        Lost their device?{" "}
        {tournament.class
          ? "Their personal code signs them in on another"
          : `Give the seat back: they enter the code on another, and pick ${tournament.nicknames ? `their nickname, ${nickname}` : "their name"}`}
        . {formatOf(tournament).desk.removalNote}
      </p>
      <div class="row">
        {status !== "removed" && !tournament.class && (
          <ChangeButton
            {...props}
            label={released ? "Keep the seat where it is" : "Give the seat back"}
            change={{ released: !released }}
          />
        )}
        {(status !== "active" || leftOut) && (
          <ChangeButton {...props} label="Let back in" change={{ status: "active" }} />
        )}
        {status !== "removed" && (
          <ChangeButton {...props} label="Remove" change={{ status: "removed", released: false }} />
        )}
      </div>
    </>
  );
}

/** Moves an entrant, with their games, to a student on the list or to a name that is not on it. */
export function WhoIsThis(props: Props): VNode {
  const { desk, entrant } = props;
  const [key, setKey] = useState(entrant.student);
  const [name, setName] = useState(entrant.student === null ? entrant.player.name : "");
  const student = desk.students.find((listed) => listed.key === key);
  return (
    <div class="stack tight">
      <div class="field-row">
        {desk.students.length > 0 && (
          <SelectField<string | null>
            label="This is really…"
            value={key}
            options={[
              ...desk.students.map(
                ({ key, name, free }) =>
                  [key, free || key === entrant.student ? name : `${name} · has joined`] as const,
              ),
              [null, "Someone who is not on the list"],
            ]}
            onChange={setKey}
          />
        )}
        {!student && (
          <label class="field">
            Name
            <input
              maxLength={MAX_NAME_LENGTH}
              value={name}
              onInput={({ currentTarget }) => setName(currentTarget.value)}
            />
          </label>
        )}
        {student ? (
          <ChangeButton {...props} label="Confirm" change={{ student: student.key }} />
        ) : (
          <ChangeButton {...props} label="Rename" change={{ name }} />
        )}
      </div>
      {student && key !== entrant.student && (
        <p class="soft small">
          Their games and marks go to {student.name}.
          {!student.free && " Whoever has that name now keeps their own games, and you are asked who they are."}
        </p>
      )}
    </div>
  );
}
