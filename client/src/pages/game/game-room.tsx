import { turn } from "@bvs/shared/game/position";
import { byRole, type Role } from "@bvs/shared/game/rules";
import { bothHaveMoved, type Game, hasEnded } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { GameScreen, useStepping } from "../../board/game-screen.tsx";
import { goalTarget, parTarget, type Target } from "../../board/meter.tsx";
import { Reason } from "../../board/reason.tsx";
import type { KnownGame } from "../../connection/known-game.ts";
import { endingOf } from "../../ui/ending.ts";
import { useTitle } from "../../ui/use-title.ts";
import { playerName } from "../../ui/wording.ts";
import { Absence } from "./absence.tsx";
import { Actions } from "./actions.tsx";
import { DealNote } from "./deal-note.tsx";
import { GameResult } from "./game-result.tsx";
import { Invitation, OpenSeat } from "./invitation.tsx";
import { Players } from "./players.tsx";
import type { RoomProps } from "./room.ts";
import { TournamentNote } from "./tournament-note.tsx";
import { useLeadOn } from "./use-lead-on.ts";

interface Props extends RoomProps {
  readonly known: KnownGame;
  readonly role: Role | null;
}

/** A game that I play against a person or a bot, or any game that I watch. */
export function GameRoom({ game, known, role, shown, onMove, trouble }: Props): VNode {
  const names = byRole((seat) => playerName(game.players[seat]));
  const isOn = game.status === "playing" && !game.paused;
  const stepping = useStepping();
  const leadOn = useLeadOn(game, role);

  const waiting = game.status === "waiting";
  const ending = hasEnded(game) ? endingOf(game, role) : null;
  const headline = ending?.title ?? (waiting ? "Waiting for an opponent" : pauseName(game));
  useTitle(onMove ? "● Your turn" : (headline ?? `${names.builder} vs ${names.scheduler}`));

  return (
    <GameScreen
      id={game.id}
      rules={game.rules}
      // Whoever waits for an opponent must not have a head start on the deal.
      moves={waiting ? [] : shown.moves}
      start={waiting ? 0 : game.start}
      target={targetOf(game)}
      seat={role}
      onMove={onMove}
      names={names}
      headline={headline}
      ended={ending !== null}
      won={ending?.success}
      stepping={stepping}
      players={<Players known={known} role={role} mover={isOn ? turn(shown) : null} />}
      banner={
        <>
          {trouble}
          {role ? waiting && <Invitation game={game} /> : <OpenSeat game={game} />}
          {isOn && role && <Absence known={known} role={role} />}
          {game.deal && game.status === "playing" && !bothHaveMoved(game) && <DealNote game={game} />}
          {game.tournament && role && !ending && (
            <TournamentNote
              game={game}
              tournament={game.tournament.id}
              myTurn={onMove !== undefined}
              heardAt={known.heardAt.grace}
            />
          )}
        </>
      }
      commentary={
        !role &&
        !waiting &&
        (stepping.shown ?? shown.moves.length) > game.start && (
          <Reason
            rules={game.rules}
            moves={shown.moves}
            shown={stepping.shown}
            bots={byRole((seat) => game.players[seat]?.bot)}
          />
        )
      }
      result={ending && <GameResult game={game} role={role} ending={ending} leadOn={leadOn} />}
      actions={<Actions game={game} role={role} />}
    />
  );
}

function targetOf({ challenge, match, par }: Game): Target {
  if (!match?.first) return challenge ? goalTarget(challenge.goal) : parTarget(par);
  const { score } = match.first;
  return {
    score,
    label: `to beat: ${score}`,
    meaning: `Serving more than ${score} wins the match, and fewer loses it.`,
  };
}

function pauseName({ paused, held, match }: Game): string | undefined {
  if (held) return match ? "This match was settled away from the board" : "This game is on hold";
  return paused ? "The teacher has paused this game" : undefined;
}
