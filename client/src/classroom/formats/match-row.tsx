import type { GameId } from "@bvs/shared/protocol/game";
import type { LiveGame } from "@bvs/shared/protocol/tournament";
import type { NumberedMatch, NumberedRound } from "@bvs/shared/protocol/tournament-screens";
import type { Decision } from "@bvs/shared/tournament/standings";
import type { ComponentChildren, VNode } from "preact";
import { gamePath, reviewPath } from "../../connection/links.ts";
import { pointsName } from "../../ui/points.ts";
import { namesAt } from "../names.ts";
import type { DeskProps } from "./format.ts";
import { LiveGameLink } from "./live-game-link.tsx";

interface Props extends DeskProps {
  readonly round: NumberedRound;
  readonly match: NumberedMatch;
  readonly live: LiveGame | undefined;
  /** What is wrong with it. */
  readonly alarm?: ComponentChildren;
}

/** One match on the desk: who, how it stands, and the teacher's word on it. */
export function MatchRow(props: Props): VNode {
  const { desk, heardAt, round, match, live, alarm } = props;
  const name = namesAt(desk);
  const isOn = !match.points && !round.finished && live;
  return (
    <li class={alarm ? "desk-alarm" : ""}>
      <div>
        <p>
          <strong>{match.players.map(name).join(" – ")}</strong> {alarm}
        </p>
        <p class="small">
          {isOn ? (
            <>
              Game {match.games.length}: <LiveGameLink game={live} name={name} heardAt={heardAt} />
            </>
          ) : (
            <Result match={match} />
          )}
          {match.games.slice(0, isOn ? -1 : undefined).map((id, index) => (
            <GameLink key={id} id={id} number={index + 1} score={match.scores[index] ?? null} />
          ))}
        </p>
      </div>
      {round.number === desk.latestRound?.number && <Settle {...props} />}
    </li>
  );
}

function Result({ match: { points, decision, forfeit } }: { readonly match: NumberedMatch }): VNode {
  return (
    <>
      <strong>{points?.map(pointsName).join(" – ") ?? "Not finished in time"}</strong>
      {decision && (forfeit ? " by forfeit" : " by decision")}
    </>
  );
}

interface GameLinkProps {
  readonly id: GameId;
  readonly number: number;
  readonly score: number | null;
}

/** A game that was played out opens in its review. */
function GameLink({ id, number, score }: GameLinkProps): VNode {
  return (
    <>
      {" · "}
      <a class="desk-game" href={score === null ? gamePath(id) : reviewPath(id)}>
        {score === null ? `Game ${number}` : `Review game ${number} (${score} served)`}
      </a>
    </>
  );
}

function Settle({ desk, commands, openDialog, round, match }: Props): VNode {
  const { players, decision, forfeit, games, index } = match;
  const decide = (decided: Decision | null): Promise<void> =>
    commands.send("POST", "/decisions", { round: round.number - 1, match: index, decision: decided });
  if (decision && !(forfeit && games.length === 0)) {
    return (
      <button type="button" class="button" onClick={() => decide(null)}>
        Undo
      </button>
    );
  }
  const [first, second] = players.map(namesAt(desk));
  const options = { first: `${first} wins`, second: `${second} wins`, draw: "A draw", neither: "Neither scores" };
  const choices = (): VNode => (
    <>
      <p>Your decision replaces the games' result, and both are told. You can undo it until they are paired again.</p>
      <div class="row">
        {Object.entries(options).map(([option, label]) => (
          <button key={option} type="submit" class="button" onClick={() => decide(option as Decision)}>
            {label}
          </button>
        ))}
      </div>
    </>
  );
  return (
    <button
      type="button"
      class="button"
      aria-haspopup="dialog"
      onClick={() => openDialog(`Settle ${first} – ${second}`, choices)}
    >
      Settle
    </button>
  );
}
