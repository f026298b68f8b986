import { MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import type { Desk, DeskEntrant } from "@bvs/shared/protocol/tournament";
import type { EntrantBody } from "@bvs/shared/protocol/tournament-schemas";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { DialogButton } from "../../ui/dialog.tsx";
import { playerName } from "../../ui/wording.ts";
import type { Orders } from "./use-orders.ts";

const MOST_ABSENT_SHOWN = 100;

export function Entrants({
  desk: { entrants, absent },
  orders,
}: {
  readonly desk: Desk;
  readonly orders: Orders;
}): VNode {
  const active = entrants.filter(({ status }) => status === "active");
  return (
    <section class="card stack tight" aria-label="Students">
      <h2>
        Students: {active.length} joined, {active.filter(({ online }) => !online).length} offline
      </h2>
      {entrants.length > 0 && (
        <p class="soft small">Pick a name to rename or remove a student, or to give their seat back.</p>
      )}
      <div class="row">
        {entrants.map((entrant) => (
          <Manage
            key={entrant.nickname}
            entrant={entrant}
            onChange={(change) => orders.give("PATCH", `/entrants/${entrant.player.id}`, change)}
          />
        ))}
      </div>
      {absent.length > 0 && (
        <p class="soft small">
          Not here yet ({absent.length}): {absent.slice(0, MOST_ABSENT_SHOWN).join(", ")}
        </p>
      )}
    </section>
  );
}

function stateOf({ status, released, online }: DeskEntrant): string | null {
  if (status !== "active") return status;
  if (released) return "seat waiting";
  return online ? null : "offline";
}

function Manage({
  entrant,
  onChange,
}: {
  readonly entrant: DeskEntrant;
  readonly onChange: (change: EntrantBody) => void;
}): VNode {
  const { player, nickname, studentId, status, released } = entrant;
  const field = useRef<HTMLInputElement>(null);
  const state = stateOf(entrant);
  const action = (label: string, change: () => EntrantBody): VNode => (
    <button type="submit" class="button" onClick={() => onChange(change())}>
      {label}
    </button>
  );
  return (
    <span class={state ? "desk-away" : ""}>
      <DialogButton label={`${playerName(player)}${state ? ` · ${state}` : ""}`} title={player.name}>
        <p class="soft">
          Nickname {nickname}
          {studentId && `, id ${studentId}`}
        </p>
        <div class="field-row">
          <label class="field">
            Name
            <input ref={field} maxLength={MAX_NAME_LENGTH} defaultValue={player.name} />
          </label>
          {action("Rename", () => ({ name: field.current?.value }))}
        </div>
        <p>
          Lost their device? Give the seat back: they enter the code on another, and pick their name. Removing a student
          forfeits the match that they are in.
        </p>
        <div class="row">
          {status === "active" &&
            action(released ? "Keep the seat where it is" : "Give the seat back", () => ({ released: !released }))}
          {status === "active"
            ? action("Remove", () => ({ status: "removed", released: false }))
            : action("Let back in", () => ({ status: "active" }))}
        </div>
      </DialogButton>
    </span>
  );
}
