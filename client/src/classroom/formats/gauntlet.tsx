import { boardName, counted } from "@bvs/shared/game/notation";
import type { Rules } from "@bvs/shared/game/rules";
import { MAX_GAUNTLET_DEALS } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { NAMED_BOARDS } from "../../ui/boards.ts";
import { NumberField } from "../../ui/fields.tsx";
import { Check } from "../../ui/form.tsx";
import { Table } from "../../ui/table.tsx";
import { DeadlineField } from "../deadline-field.tsx";
import { namesAt } from "../names.ts";
import { ClockField } from "./clock-field.tsx";
import { LIKE_A_DEAL, StartField } from "./deals.tsx";
import { gauntletMinutes } from "./duration.ts";
import type { ClassroomFormat, DeskProps, FormProps } from "./format.ts";
import { LiveGameLink } from "./live-game-link.tsx";
import { Stages } from "./stages.tsx";

export const GAUNTLET: ClassroomFormat = {
  name: "Gauntlet",
  hint: "Alone against the bots; can be homework",
  runningName: () => "Open for play",
  standingsHead: ["Pars", "Shortfall"],
  rankingRule:
    "Most pars first, then the least total shortfall from par. A game not played to its end counts as the worst score.",
  pointName: "par",
  form: {
    Fields: GauntletFields,
    body: ({ level, deals, boards, deadline }) =>
      level ? { deals: { level, count: deals }, deadline } : { rules: boards[0], boards, deadline },
    estimate({ level, deals, boards, clock }): string {
      const games = level ? Array<Rules>(deals).fill(LIKE_A_DEAL) : [...boards, ...boards];
      return `${counted(games.length, "game")} each: about ${gauntletMinutes(games, clock)} minutes of play.`;
    },
  },
  desk: {
    Games: LiveGames,
    status: ({ desk }) =>
      desk.latestRound
        ? `${counted(desk.live.length, "game")} being played. Students can join and play until it ends.`
        : "Students can join before or after you start it.",
    startLabel: () => "Start the gauntlet",
    hasLaterRounds: false,
    hasDeadline: true,
    removalNote: "Removing a student stops their games until you let them back in.",
  },
  waitingRoom: {
    Games: Stages,
    opensGames: false,
    whatNext({ entry: { round, stages } }): string {
      if (!round) return "The games open when the teacher starts the gauntlet.";
      if (stages.every(({ ended }) => ended)) return "You have played every game.";
      return "Play the games below at your own pace. Your first attempt at each counts.";
    },
    withdrawalNote: "You keep your results so far. A game that you have begun goes on, and so does its clock.",
    returnNote: "Come back to play your other games.",
  },
};

function GauntletFields({ choices, change }: FormProps): VNode {
  const { level, deals, boards, deadline } = choices;
  function toggle(board: Rules, on: boolean): void {
    const chosen = NAMED_BOARDS.map(({ rules }) => rules).filter((other) =>
      other === board ? on : boards.includes(other),
    );
    change({ boards: chosen.length > 0 ? chosen : boards });
  }
  return (
    <>
      <div class="field-row">
        <StartField choices={choices} change={change} />
        {level && (
          <NumberField
            label="Deals for each student"
            value={deals}
            least={1}
            most={MAX_GAUNTLET_DEALS}
            onChange={(deals) => change({ deals })}
          />
        )}
      </div>
      {!level && (
        <fieldset class="choice">
          <legend>Boards, each in both roles</legend>
          {NAMED_BOARDS.map(({ name, rules }) => (
            <Check
              key={name}
              label={name}
              hint={boardName(rules)}
              checked={boards.includes(rules)}
              onChange={(on) => toggle(rules, on)}
            />
          ))}
        </fieldset>
      )}
      <div class="field-row">
        <ClockField choices={choices} change={change} />
        <DeadlineField value={deadline} onChange={(deadline) => change({ deadline })} />
      </div>
    </>
  );
}

function LiveGames({ desk, heardAt }: DeskProps): VNode | null {
  if (desk.live.length === 0) return null;
  const name = namesAt(desk);
  return (
    <section class="card stack tight">
      <h2>Live games</h2>
      <Table
        label="Live games"
        head={["Builder", "Scheduler", "Now"]}
        rows={desk.live.map((game) => [
          name(game.builder),
          name(game.scheduler),
          <LiveGameLink key={game.id} game={game} name={name} heardAt={heardAt} />,
        ])}
      />
    </section>
  );
}
