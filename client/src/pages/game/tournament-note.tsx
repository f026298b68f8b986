import { bothHaveMoved, type Game } from "@bvs/shared/protocol/game";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import { tournamentPath } from "../../classroom/paths.ts";

interface Props {
  readonly game: Game;
  readonly tournament: TournamentId;
  readonly myTurn: boolean;
}

export function TournamentNote({ game, tournament, myTurn }: Props): VNode | null {
  const { route } = useLocation();
  useEffect(() => {
    // The waiting room says why.
    if (game.held) route(tournamentPath(tournament, "entrant"), true);
  }, [game.held]);

  if (game.paused) return <p class="card">The clocks have stopped. Play goes on when the teacher resumes it.</p>;
  if (!game.match || !myTurn || bothHaveMoved(game)) return null;
  return <p class="card small">This game counts. Make your first move soon, or you forfeit the match.</p>;
}
