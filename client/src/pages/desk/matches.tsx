import { taskName } from "@bvs/shared/game/notation";
import { roleAt, taskAt } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Desk, LiveGame, TournamentMatch } from "@bvs/shared/protocol/tournament";
import type { Decision } from "@bvs/shared/tournament/standings";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { namesAt } from "../../classroom/names.ts";
import { pointsName } from "../../classroom/wording.ts";
import { gamePath } from "../../connection/links.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { Table } from "../../ui/table.tsx";
import { clockFace } from "../../ui/wording.ts";
import type { Orders } from "./use-orders.ts";

/** A round, the latest unless another is chosen, or a gauntlet's live games. */
export function Matches({ desk, orders }: { readonly desk: Desk; readonly orders: Orders }): VNode | null {
  const { rounds, format } = desk.tournament;
  const [chosen, setChosen] = useState<number | null>(null);
  const latest = rounds.length - 1;
  const number = chosen ?? latest;
  const round = rounds[number];
  const name = namesAt(desk, false);
  const watch = (game: LiveGame): VNode => {
    const role = roleAt(game.ply);
    const clock = game.clock?.running ? ` (${clockFace(game.clock.remainingMs[role])})` : "";
    return (
      <a href={gamePath(game.id)}>
        Task {taskName(taskAt(game.ply))}, {name(game[role])} to move{clock}
      </a>
    );
  };
  if (!round || (format === "gauntlet" && desk.live.length === 0)) return null;
  if (format === "gauntlet") {
    return (
      <section class="card stack tight">
        <h2>Live games</h2>
        <Table
          label="Live games"
          head={["Builder", "Scheduler", "Now"]}
          rows={desk.live.map((game) => [name(game.builder), name(game.scheduler), watch(game)])}
        />
      </section>
    );
  }

  const rows = round.matches.map((match, index) => {
    const live = desk.live.find(({ id }) => match.games.includes(id));
    const decide = (decision: Decision | null): Promise<void> =>
      orders.give("POST", "/decisions", { round: number, match: index, decision });
    return [
      `${match.players.map(name).join(" – ")}${match.rematch ? " (again)" : ""}`,
      match.points || !live ? (
        <Result key="result" match={match} />
      ) : (
        <span key="live">
          Game {match.games.length}: {watch(live)}
        </span>
      ),
      number === latest && <Settle key="settle" match={match} name={name} onDecide={decide} />,
    ];
  });
  return (
    <section class="card stack tight">
      <header class="row spread">
        <h2>Round {number + 1}</h2>
        {latest > 0 && (
          <SelectField
            label="Show"
            value={number}
            options={rounds.map((_, index) => [index, `Round ${index + 1}`])}
            onChange={(index) => setChosen(index === latest ? null : index)}
          />
        )}
      </header>
      {round.matches.some(({ rematch }) => rematch) && (
        <p class="problem">Some students meet again: there was no way to pair this round without that.</p>
      )}
      <Table label="Matches" head={["Match", "State", "Decision"]} rows={rows} />
      {round.bye && <p>{name(round.bye)} has a bye.</p>}
    </section>
  );
}

function Result({ match: { points, decision, games, scores } }: { readonly match: TournamentMatch }): VNode {
  return (
    <span>
      <strong>{points?.map(pointsName).join(" – ") ?? "Not finished"}</strong> {decision && "by decision "}
      {games.map((id, index) => (
        <a key={id} class="desk-game" href={gamePath(id)}>
          Game {index + 1}
          {scores[index] !== null && `: ${scores[index]}`}
        </a>
      ))}
    </span>
  );
}

interface SettleProps {
  readonly match: TournamentMatch;
  readonly name: (id: PlayerId) => string;
  readonly onDecide: (decision: Decision | null) => void;
}

function Settle({ match: { players, decision }, name, onDecide }: SettleProps): VNode {
  if (decision) {
    return (
      <button type="button" class="button" onClick={() => onDecide(null)}>
        Undo
      </button>
    );
  }
  const [first, second] = players.map(name);
  const options = { first: `${first} wins`, second: `${second} wins`, draw: "A draw", neither: "Neither scores" };
  return (
    <DialogButton label="Settle" title={`Settle ${first} – ${second}`}>
      <p>Your decision replaces the games' result. You can undo it until the next round starts.</p>
      <div class="row">
        {Object.entries(options).map(([option, label]) => (
          <button key={option} type="submit" class="button" onClick={() => onDecide(option as Decision)}>
            {label}
          </button>
        ))}
      </div>
    </DialogButton>
  );
}
