import { boardName, counted } from "@bvs/shared/game/notation";
import type { Rules } from "@bvs/shared/game/rules";
import type { TournamentBrief } from "@bvs/shared/protocol/tournament";
import { LEVEL_NAMES } from "../ui/levels.ts";
import { durationName, timeControlName, WHEN } from "../ui/wording.ts";
import { formatOf } from "./formats/formats.ts";

/** "Swiss · size 6, α = 2 · 3 min + 5 s" */
export function tournamentLine(tournament: TournamentBrief): string {
  const { boards, rules, deals, chapters, clock, deadline, homework, durationSeconds, roundSeconds } = tournament;
  const board = chapters
    ? counted(chapters.length, "chapter")
    : deals
      ? `${deals.level === "rising" ? deals.level : LEVEL_NAMES[deals.level].toLowerCase()} deals`
      : boards.length > 1
        ? counted(boards.length, "board")
        : boardName((boards[0] ?? rules) as Rules);
  return [
    homework ? "Homework" : formatOf(tournament).name,
    durationSeconds && durationName(durationSeconds),
    roundSeconds && `${durationName(roundSeconds)} a round`,
    board,
    clock && timeControlName(clock),
    deadline && `until ${WHEN.format(deadline)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function stageName(tournament: TournamentBrief, round: number): string {
  const { status, paused } = tournament;
  if (status === "finished") return "Finished";
  const stage = status === "open" ? "Not started yet" : formatOf(tournament).runningName(tournament, round);
  return paused ? `${stage} (paused)` : stage;
}
