import type { Game } from "@bvs/shared/protocol/game";
import type { Entry, TournamentId } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath, tournamentRoute } from "../../classroom/paths.ts";
import { usePoll } from "../../connection/use-poll.ts";

const POLL_MS = 3000;

interface Props {
  readonly game: Game;
  readonly tournament: TournamentId;
  readonly myTurn: boolean;
}

export function TournamentNote({ game, tournament, myTurn }: Props): VNode | null {
  const { route } = useLocation();
  // A game is also paused when its match is settled, or its player removed. The waiting room says which.
  const entry = usePoll<Entry>(game.paused ? tournamentRoute(tournament, "/entry") : null, POLL_MS).value;
  const isOver = entry !== null && (entry.status === "removed" || Boolean(entry.round?.match?.points));
  useEffect(() => {
    if (isOver) route(tournamentPath(tournament, "entrant"), true);
  }, [isOver]);

  if (game.paused) return <p class="card">The clocks have stopped. Play goes on when the teacher resumes it.</p>;
  if (!game.match || !myTurn || game.moves.length >= 2) return null;
  return <p class="card small">This game counts. Make your first move soon, or you forfeit the match.</p>;
}
