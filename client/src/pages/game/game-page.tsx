import "./game.css";
import { challengeWithId } from "@bvs/shared/challenges/ladder";
import { type Position, turn } from "@bvs/shared/game/position";
import { byRole, type Move } from "@bvs/shared/game/rules";
import { bothHaveMoved, type Game, type GameId, hasEnded, roleOf } from "@bvs/shared/protocol/game";
import type { VNode } from "preact";
import { useRoute } from "preact-iso";
import { GameScreen, useStepping } from "../../board/game-screen.tsx";
import { Reason } from "../../board/reason.tsx";
import { me } from "../../connection/identity.ts";
import type { KnownGame } from "../../connection/known-game.ts";
import type { LiveState } from "../../connection/live-game.ts";
import { useLiveGame } from "../../connection/use-live-game.ts";
import { attemptEnding, gameEnding } from "../../ui/ending.ts";
import { MessagePage } from "../../ui/message-page.tsx";
import { Problem } from "../../ui/problem.tsx";
import { useLasting } from "../../ui/timing.ts";
import { useTitle } from "../../ui/use-title.ts";
import { playerName } from "../../ui/wording.ts";
import { NotFoundPage } from "../not-found/not-found-page.tsx";
import { Absence } from "./absence.tsx";
import { Actions } from "./actions.tsx";
import { ChallengeBrief } from "./challenge-brief.tsx";
import { ChallengeEnd } from "./challenge-end.tsx";
import { DealNote } from "./deal-note.tsx";
import { EndBanner } from "./end-banner.tsx";
import { Invitation, OpenSeat } from "./invitation.tsx";
import { Players } from "./players.tsx";
import { PuzzleRoom } from "./puzzle-room.tsx";
import { TournamentNote } from "./tournament-note.tsx";
import { useLeadOn } from "./use-lead-on.ts";

export function GamePage(): VNode {
  const { id = "" } = useRoute().params;
  return <FollowedGame key={id} id={id} />;
}

function FollowedGame({ id }: { readonly id: GameId }): VNode {
  const [state, move] = useLiveGame(id);
  if (state?.refusal) return <NotFoundPage what="game" />;
  if (!state?.known || !state.shown) return <Opening />;
  const { known, shown, pending, lostMove } = state;
  const { game } = known;
  const role = roleOf(game.players, me.value?.player.id);
  if (!role || !game.challenge || !game.deal) return <Room {...state} known={known} shown={shown} move={move} />;
  const onMove = game.status === "playing" && turn(shown) === role && !pending ? move : undefined;
  return (
    <PuzzleRoom game={game} attempt={game.challenge} role={role} shown={shown} onMove={onMove} lostMove={lostMove} />
  );
}

function pauseName({ paused, held, match }: Game): string | undefined {
  if (held) return match ? "This match was settled away from the board" : "This game is on hold";
  return paused ? "The teacher has paused this game" : undefined;
}

function Opening(): VNode | null {
  return useLasting(true) ? (
    <MessagePage title="Opening the game…">It appears once the server answers.</MessagePage>
  ) : null;
}

interface RoomProps extends LiveState {
  readonly known: KnownGame;
  readonly shown: Position;
  readonly move: (servers: Move) => void;
}

function Room({ known, shown, pending, lostMove, move }: RoomProps): VNode {
  const { game } = known;
  const role = roleOf(game.players, me.value?.player.id);
  const names = byRole((seat) => playerName(game.players[seat]));
  const mover = game.status === "playing" && !game.paused ? turn(shown) : null;
  const myTurn = role !== null && role === mover && !pending;
  const slow = useLasting(pending !== null);
  const stepping = useStepping();
  const leadOn = useLeadOn(game, role);

  const waiting = game.status === "waiting";
  const ending = hasEnded(game) ? gameEnding(game, role) : null;
  const attempt = role && game.challenge;
  const challenge = attempt && challengeWithId(attempt.id);
  const headline =
    (challenge && attemptEnding(attempt)) ??
    (ending && `${game.match ? `Game ${game.match.leg}: ` : ""}${ending.title}`) ??
    (waiting ? "Waiting for an opponent" : pauseName(game));
  useTitle(myTurn ? "● Your turn" : (headline ?? `${names.builder} vs ${names.scheduler}`));

  return (
    <GameScreen
      rules={game.rules}
      // Whoever waits for an opponent must not have a head start on the deal.
      moves={waiting ? [] : shown.moves}
      start={waiting ? 0 : game.start}
      par={game.par}
      seat={role}
      onMove={myTurn ? move : undefined}
      names={names}
      headline={headline}
      id={game.id}
      ended={ending !== null}
      stepping={stepping}
      players={<Players known={known} role={role} mover={mover} />}
      banner={
        <>
          <Problem message={lostMove && `Your move did not count. ${lostMove}`} />
          {slow && (
            <p class="card game-banner" role="status">
              Your move is still on its way. It will be sent again until the server has it.
            </p>
          )}
          {role ? waiting && <Invitation game={game} /> : <OpenSeat game={game} />}
          {game.status === "playing" && role && !game.paused && <Absence known={known} role={role} />}
          {game.deal && game.status === "playing" && !bothHaveMoved(game) && <DealNote game={game} />}
          {game.tournament && role && !ending && (
            <TournamentNote game={game} tournament={game.tournament.id} myTurn={myTurn} />
          )}
          {challenge && !ending && (
            <ChallengeBrief id={game.id} challenge={challenge} attempt={attempt} position={shown} myTurn={myTurn} />
          )}
          {challenge && ending && <ChallengeEnd game={game} challenge={challenge} attempt={attempt} />}
          {!challenge && ending && <EndBanner game={game} role={role} ending={ending} leadOn={leadOn} />}
        </>
      }
      goal={game.challenge?.goal}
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
      actions={<Actions game={game} role={role} />}
    />
  );
}
