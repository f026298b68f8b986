import type { StandingRow, TournamentBrief } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { pointsName } from "../ui/points.ts";
import { Table } from "../ui/table.tsx";
import { playerName } from "../ui/wording.ts";
import { formatOf } from "./formats/formats.ts";

interface Props {
  readonly tournament: TournamentBrief;
  readonly rows: readonly StandingRow[];
  readonly mine?: string;
}

export function StandingsTable({ tournament, rows, mine }: Props): VNode {
  return (
    <Table
      label="Standings"
      head={["#", "Name", ...formatOf(tournament).standingsHead]}
      rows={rows.map((row) => [
        row.rank,
        playerName(row.player) + (row.status === "active" ? "" : " (away)"),
        ...[row.points, ...Object.values(row.tieBreaks)].map(pointsName),
      ])}
      marked={rows.findIndex((row) => row.player.id === mine)}
    />
  );
}

export function RankingRule({ tournament }: Pick<Props, "tournament">): VNode {
  return <p class="soft small">{formatOf(tournament).rankingRule}</p>;
}
