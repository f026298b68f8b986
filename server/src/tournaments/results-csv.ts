import { boardName, roleName } from "@bvs/shared/game/notation";
import { ROLES, type Role } from "@bvs/shared/game/rules";
import { sum } from "@bvs/shared/lists";
import { par } from "@bvs/shared/theory/par";
import { countedScore, stagesOf } from "@bvs/shared/tournament/gauntlet";
import { playedScore } from "@bvs/shared/tournament/standings";
import { stringify } from "csv-stringify/sync";
import type { TournamentGame } from "../games/rows.ts";
import { unclaimed } from "./admission.ts";
import { type Progress, stageGames } from "./progress.ts";
import { type Entrant, entrantAt } from "./state.ts";

/** One of an entrant's games, or the place where it would be. */
interface Played {
  readonly game: TournamentGame | "bye" | undefined;
  readonly role: Role;
  readonly par: number;
  /** Null if it does not count towards the totals. */
  readonly score: number | null;
}

export interface CsvOptions {
  readonly origin: string;
  /** Excel expects semicolons, and decimal commas, in much of Europe. */
  readonly separator: "comma" | "semicolon";
}

const SCHEDULER_FIRST = ROLES.toReversed();

export function resultsCsv(progress: Progress, { origin, separator }: CsvOptions): string {
  const { state, standings, rounds } = progress;
  const gauntlet = state.setup.format === "gauntlet";
  const tieBreaks = gauntlet ? ["Shortfall"] : ["Tie-break: score as Scheduler", "Tie-break: Buchholz"];
  const gameNames = gauntlet
    ? stagesOf(state.setup.boards).map(
        ({ rules, role }, index) => `Game ${index + 1}: ${roleName(role)} on ${boardName(rules)}`,
      )
    : rounds.flatMap((_, index) => SCHEDULER_FIRST.map((role) => `Round ${index + 1} as ${roleName(role)}`));
  const head = [
    ...["Rank", "Name", "Student ID", "Nickname", "Kind", "Status", "Points", ...tieBreaks],
    ...["Served as Scheduler", "Par as Scheduler", "Conceded as Builder", "Par as Builder", ...gameNames],
  ];

  const rows = standings.map((standing) => {
    const entrant = entrantAt(state, standing.entrant);
    const games = gauntlet ? stagesPlayed(progress, entrant) : matchesPlayed(progress, entrant);
    const totals = SCHEDULER_FIRST.flatMap((role) => {
      const counted = games.filter((played) => played.role === role && played.score !== null);
      return [sum(counted.map(({ score }) => score ?? 0)), sum(counted.map((played) => played.par))];
    });
    const links = games.map(({ game }) => (typeof game === "object" ? `${origin}/game/${game.id}` : game));
    const { name, studentId, nickname, program, status } = entrant;
    return [
      standing.rank,
      name,
      studentId,
      nickname,
      program ? "program" : "person",
      status,
      standing.points,
      ...Object.values(standing.tieBreaks),
      ...totals,
      ...links,
    ];
  });
  const absent = unclaimed(state).map(({ name, id }) =>
    head.map((_, column) => [null, name, id, null, null, "absent"][column]),
  );

  return stringify([head, ...rows, ...absent], {
    // Excel reads UTF-8 only after a byte-order mark.
    bom: true,
    record_delimiter: "windows",
    delimiter: separator === "comma" ? "," : ";",
    escape_formulas: true,
    // Read with the other separator, an unquoted name could begin a cell of its own.
    quoted_match: /[,;\t]/,
    cast: { number: (value) => (separator === "comma" ? String(value) : String(value).replace(".", ",")) },
  });
}

function stagesPlayed({ state, games }: Progress, entrant: Entrant): Played[] {
  const begun = stageGames(state, games, entrant);
  return stagesOf(state.setup.boards).map((stage, index) => ({
    game: begun[index],
    role: stage.role,
    par: par(stage.rules),
    score: countedScore(stage, playedScore(begun[index]?.ended)),
  }));
}

function matchesPlayed({ state, rounds }: Progress, { number }: Entrant): Played[] {
  return rounds.flatMap(({ pairs, games, bye }) => {
    const match = pairs.findIndex((pair) => pair.includes(number));
    const side = pairs[match]?.indexOf(number) ?? 0;
    return SCHEDULER_FIRST.map((role): Played => {
      const game = games[match]?.[role === "scheduler" ? side : 1 - side];
      return {
        game: bye === number ? "bye" : game,
        role,
        par: par(state.setup.rules),
        score: playedScore(game?.ended),
      };
    });
  });
}
