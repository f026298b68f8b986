import type { Game, Grace } from "@bvs/shared/protocol/game";
import type { Entry, TournamentId } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath, tournamentRoute } from "../../classroom/paths.ts";
import { RoundTime } from "../../classroom/round-time.tsx";
import { stageName } from "../../classroom/wording.ts";
import { transport } from "../../connection/socket.ts";
import { usePoll } from "../../connection/use-poll.ts";
import { TimeLeft } from "../../ui/countdown.tsx";

interface Props {
  readonly game: Game;
  readonly tournament: TournamentId;
  readonly myTurn: boolean;
  /** When the game's `grace` was heard. */
  readonly heardAt: number;
}

export function TournamentNote({ game, tournament, myTurn, heardAt }: Props): VNode | null {
  const { route } = useLocation();
  const entry = usePoll<Entry>(game.match && tournamentRoute(tournament, "/entry"));
  useEffect(() => {
    // The waiting room says why.
    if (game.held) route(tournamentPath(tournament, "entrant"), true);
  }, [game.held]);
  useEffect(() => transport.on("tournament:notice", entry.refresh), []);
  const wasPaused = entry.value?.tournament.paused ?? game.paused;
  useEffect(() => {
    if (wasPaused !== game.paused) entry.refresh();
  }, [game.paused, wasPaused]);

  if (game.paused) return <p class="card">The clocks have stopped. Play goes on when the teacher resumes it.</p>;
  const brief = entry.value?.tournament;
  const isCutOff = brief?.status === "finished";
  const grace = myTurn ? game.grace : null;
  if (!grace && !isCutOff && !brief?.timeLeftMs) return null;
  return (
    <p class="game-times small">
      {grace && <FirstMove grace={grace} heardAt={heardAt} />}
      {isCutOff && <strong>Time is up: this match does not count.</strong>}
      {Boolean(brief?.timeLeftMs) && brief && (
        <span>
          {stageName(brief, entry.value?.round?.number ?? 1)}: <RoundTime tournament={brief} heardAt={entry.heardAt} />
        </span>
      )}
    </p>
  );
}

function FirstMove({ grace, heardAt }: { readonly grace: Grace; readonly heardAt: number }): VNode {
  return (
    <strong>
      Move within <TimeLeft ms={grace.remainingMs} heardAt={heardAt} />, or you forfeit.
    </strong>
  );
}
