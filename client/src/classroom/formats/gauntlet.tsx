import { challengesIn } from "@bvs/shared/challenges/path";
import { counted } from "@bvs/shared/game/notation";
import type { Rules } from "@bvs/shared/game/rules";
import { isLeftToPlay } from "@bvs/shared/protocol/tournament";
import { LIKE_A_DEAL } from "./deals.tsx";
import { gauntletMinutes } from "./duration.ts";
import type { ClassroomFormat } from "./format.ts";
import { GauntletFields } from "./gauntlet-fields.tsx";
import { StudentGrid } from "./grid.tsx";
import { Stages } from "./stages.tsx";

export const GAUNTLET: ClassroomFormat = {
  name: "Gauntlet",
  hint: "Alone against the bots; can be homework",
  isSolo: true,
  runningName: () => "Open for play",
  standingsHead: ["Pars", "Shortfall"],
  rankingRule:
    "Most pars first, then the least total shortfall from par. A game not played to its end counts as the worst score.",
  pointName: "par",
  form: {
    Fields: GauntletFields,
    body({ level, deals, boards, chapters, deadline, soloClock: clock }): object {
      if (chapters) return { chapters, deadline, clock: null };
      return { ...(level ? { deals: { level, count: deals } } : { rules: boards[0], boards }), deadline, clock };
    },
    estimate({ level, deals, boards, chapters, soloClock }): string {
      const ownGames = level ? Array<Rules>(deals).fill(LIKE_A_DEAL) : [...boards, ...boards];
      const games = chapters ? challengesIn(chapters).map(({ rules }) => rules) : ownGames;
      return `${counted(games.length, "game")} each: about ${gauntletMinutes(games, soloClock)} minutes of play.`;
    },
  },
  desk: {
    Lead: StudentGrid,
    status: ({ desk }) =>
      desk.latestRound
        ? `${counted(desk.live.length, "game")} under way. Each student can play until their deadline, or until you end it.`
        : "Students can join before or after you start it.",
    startLabel: () => "Start the gauntlet",
    hasLaterRounds: false,
    withdrawnNote: "withdrawn",
    removalNote: "Removing a student stops their games until you let them back in.",
    endNote: "Games that go on are called off, and count as missed.",
  },
  waitingRoom: {
    Games: Stages,
    opensGames: false,
    whatNext({ entry: { tournament, round, stages } }): string {
      if (!round) return "The games open when the teacher starts the gauntlet.";
      if (!stages.some(isLeftToPlay)) return "You have played every game.";
      if (tournament.chapters) return "Pass each challenge below. You can try as often as you like.";
      const pace = tournament.clock
        ? "Each game has a clock that runs even while you are away, so finish one once you begin it."
        : "Play the games below at your own pace.";
      return `${pace} Your first attempt at each counts.`;
    },
    leaving: {
      label: "Withdraw",
      headline: "You have withdrawn",
      warning: "You keep your results so far. A game that you have begun goes on, and so does its clock.",
    },
    returnNote: "Come back to play your other games.",
  },
};
