import type { DeskEntrant } from "@bvs/shared/protocol/tournament";
import type { DeskScreen } from "@bvs/shared/protocol/tournament-screens";
import type { VNode } from "preact";
import type { DeskProps } from "../../classroom/formats/format.ts";
import { formatOf } from "../../classroom/formats/formats.ts";
import { someNames } from "../../classroom/names.ts";
import { RankingRule } from "../../classroom/standings-table.tsx";
import { isSought } from "../../ui/name-search.tsx";
import { pointsName } from "../../ui/points.ts";
import { Table } from "../../ui/table.tsx";
import { EntrantButton } from "./manage-entrant.tsx";

const MOST_SHOWN = 200;
const MOST_ABSENT_SHOWN = 100;

/** Everyone who has joined, in the order of the standings once there are any. */
export function Entrants(props: DeskProps): VNode {
  const { desk, sought } = props;
  const { tournament, entrants, students, standings } = desk;
  const joined = entrants.filter(({ status }) => status !== "removed");
  const absent = students.filter(({ free, name }) => free && isSought(sought, name)).map(({ name }) => name);
  const places = new Map(standings.map(({ player }, place) => [player.id, place]));
  const placeOf = ({ player }: DeskEntrant): number => places.get(player.id) ?? standings.length;
  const found = entrants
    .filter(({ player, nickname, studentId }) => isSought(sought, player.name, nickname, studentId))
    .sort((a, b) => placeOf(a) - placeOf(b));
  const rows = found.slice(0, MOST_SHOWN).map((entrant) => {
    const name = <EntrantButton key={entrant.id} {...props} entrant={entrant} notes={notesOn(entrant, desk)} />;
    const standing = standings[placeOf(entrant)];
    if (standings.length === 0) return [name];
    return [
      standing?.rank,
      name,
      ...(standing ? [standing.points, ...Object.values(standing.tieBreaks)].map(pointsName) : []),
    ];
  });
  return (
    <div class="stack tight">
      <p class="soft small">
        {joined.length} joined, {joined.filter(({ online }) => !online).length} offline.
        {entrants.length > 0 && " Pick a name to help or remove a student."}
      </p>
      {rows.length > 0 && (
        <Table
          label="Students"
          head={standings.length > 0 ? ["#", "Name", ...formatOf(tournament).standingsHead] : ["Name"]}
          rows={rows}
        />
      )}
      {found.length === 0 && sought && <p class="soft">Nobody who has joined has that name.</p>}
      {found.length > MOST_SHOWN && <p class="soft">and {found.length - MOST_SHOWN} more: search by name</p>}
      {absent.length > 0 && (
        <p class="soft small">
          Not here yet ({absent.length}): {someNames(absent, MOST_ABSENT_SHOWN)}
        </p>
      )}
      {standings.length > 0 && <RankingRule tournament={tournament} />}
    </div>
  );
}

function notesOn(
  { status, released, online, leftOut, student }: DeskEntrant,
  { tournament, students }: DeskScreen,
): string[] {
  if (status === "removed") return [status];
  const presence = [
    released && "seat waiting",
    status === "withdrawn" && formatOf(tournament).desk.withdrawnNote,
    !online && "offline",
    leftOut && "left out",
  ].find(Boolean);
  return [presence, students.length > 0 && student === null && "not on the list"].flatMap((note) => note || []);
}
