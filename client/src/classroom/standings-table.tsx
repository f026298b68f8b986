import type { StandingRow } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { Table } from "../ui/table.tsx";
import { playerName } from "../ui/wording.ts";
import { pointsName } from "./wording.ts";

interface Props {
  readonly rows: readonly StandingRow[];
  readonly gauntlet: boolean;
  readonly mine?: string;
}

export function StandingsTable({ rows, gauntlet, mine }: Props): VNode {
  return (
    <Table
      label="Standings"
      head={["#", "Name", ...(gauntlet ? ["Pars", "Shortfall"] : ["Points", "Served", "Buchholz"])]}
      rows={rows.map(({ rank, player, points, tieBreaks, status }) => [
        rank,
        playerName(player) + (status === "active" ? "" : " (left)"),
        ...[points, ...Object.values(tieBreaks)].map(pointsName),
      ])}
      marked={rows.findIndex(({ player }) => player.id === mine)}
    />
  );
}

export function TieBreaks({ gauntlet }: { readonly gauntlet: boolean }): VNode {
  return (
    <p class="soft small">
      {gauntlet
        ? "Most pars first, then the least total shortfall from par. A game not played to its end counts as the worst score."
        : "A win or a bye is 1 point, and a draw ½. Ties go to more tasks served as Scheduler (a bye or a forfeit win counts as par), then to the opponents' points (Buchholz)."}
    </p>
  );
}
