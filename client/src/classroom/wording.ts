import { boardName, counted } from "@bvs/shared/game/notation";
import type { TournamentBrief } from "@bvs/shared/protocol/tournament";
import type { Format } from "@bvs/shared/tournament/rounds";
import { timeControlName, WHEN } from "../ui/wording.ts";

export const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  swiss: "Swiss",
  "round-robin": "Round robin",
  gauntlet: "Gauntlet",
};

/** "Swiss · size 6, α = 2 · 3 min + 5 s" */
export function tournamentLine({ format, boards, rules, clock, deadline }: TournamentBrief): string {
  const board = boards.length > 1 ? counted(boards.length, "board") : boardName(boards[0] ?? rules);
  return [FORMAT_NAMES[format], board, clock && timeControlName(clock), deadline && `until ${WHEN.format(deadline)}`]
    .filter(Boolean)
    .join(" · ");
}

/** "2½" */
export function pointsName(points: number): string {
  return Number.isInteger(points) ? String(points) : `${Math.floor(points) || ""}½`;
}

export function stageName({ status, format, plannedRounds, paused }: TournamentBrief, round: number): string {
  if (status === "finished") return "Finished";
  const stage =
    status === "open"
      ? "Not started yet"
      : format === "gauntlet"
        ? "Open for play"
        : `Round ${round} of ${plannedRounds}`;
  return paused ? `${stage} (paused)` : stage;
}
