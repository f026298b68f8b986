import { range } from "@bvs/shared/lists";
import type { GameId } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { TournamentMatch } from "@bvs/shared/protocol/tournament";
import type { Decision } from "@bvs/shared/tournament/standings";
import type { VNode } from "preact";
import { gamePath, reviewPath } from "../../connection/links.ts";
import { DialogButton } from "../../ui/dialog.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { pointsName } from "../../ui/points.ts";
import { Table } from "../../ui/table.tsx";
import { namesAt } from "../names.ts";
import type { DeskProps } from "./format.ts";
import { LiveGameLink } from "./live-game-link.tsx";

/** A round on the desk: the latest, unless another is chosen. */
export function RoundMatches({ desk, heardAt, commands, showRound }: DeskProps): VNode | null {
  const { latestRound, earlierRound } = desk;
  if (!latestRound) return null;
  const round = earlierRound ?? latestRound;
  const name = namesAt(desk);
  const liveGames = new Map(desk.live.map((game) => [game.id, game]));

  const rows = round.matches.map((match, index) => {
    const live = liveGames.get(match.games.at(-1) ?? "");
    const decide = (decision: Decision | null): Promise<void> =>
      commands.send("POST", "/decisions", { round: round.number - 1, match: index, decision });
    return [
      `${match.players.map(name).join(" – ")}${match.rematch ? " (again)" : ""}`,
      match.points || !live ? (
        <Result key="result" match={match} />
      ) : (
        <span key="live">
          Game {match.games.length}: <LiveGameLink game={live} name={name} heardAt={heardAt} />
          {match.games.length > 1 && (
            <GameLink id={match.games[0] as GameId} number={1} score={match.scores[0] ?? null} />
          )}
        </span>
      ),
      // A dialog that is open must not come to stand for the next round's match.
      !earlierRound && <Settle key={round.number} match={match} name={name} onDecide={decide} />,
    ];
  });
  return (
    <section class="card stack tight">
      <header class="row spread">
        <h2>Round {round.number}</h2>
        {latestRound.number > 1 && (
          <SelectField
            label="Show"
            value={round.number}
            options={range(1, latestRound.number).map((number) => [number, `Round ${number}`])}
            onChange={(number) => showRound(number === latestRound.number ? undefined : number - 1)}
          />
        )}
      </header>
      {round.matches.some(({ rematch }) => rematch) && (
        <p class="problem">Some students meet again: there was no way to pair this round without that.</p>
      )}
      <Table label="Matches" head={["Match", "State", "Decision"]} rows={rows} />
      {round.bye && <p>{name(round.bye)} has a bye.</p>}
      {round.sittingOut.length > 0 && <p>No opponent was free for {round.sittingOut.map(name).join(", ")}.</p>}
    </section>
  );
}

function Result({ match: { points, decision, forfeit, games, scores } }: { readonly match: TournamentMatch }): VNode {
  return (
    <span>
      <strong>{points?.map(pointsName).join(" – ") ?? "Not finished"}</strong>{" "}
      {decision && (forfeit ? "by forfeit " : "by decision ")}
      {games.map((id, index) => (
        <GameLink key={id} id={id} number={index + 1} score={scores[index] ?? null} />
      ))}
    </span>
  );
}

/** A game that was played out opens in its review. */
function GameLink({
  id,
  number,
  score,
}: {
  readonly id: GameId;
  readonly number: number;
  readonly score: number | null;
}): VNode {
  return (
    <a class="desk-game" href={score === null ? gamePath(id) : reviewPath(id)}>
      {score === null ? `Game ${number}` : `Review game ${number} (${score} served)`}
    </a>
  );
}

interface SettleProps {
  readonly match: TournamentMatch;
  readonly name: (id: PlayerId) => string;
  readonly onDecide: (decision: Decision | null) => void;
}

function Settle({ match: { players, decision, forfeit, games }, name, onDecide }: SettleProps): VNode {
  if (decision && !(forfeit && games.length === 0)) {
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
      <p>Your decision replaces the games' result, and both are told. You can undo it until the next round starts.</p>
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
