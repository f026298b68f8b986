import type { Game } from "@bvs/shared/protocol/game";
import type { TournamentId } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { tournamentPath } from "../../classroom/paths.ts";

interface Props {
  readonly game: Game;
  readonly tournament: TournamentId;
  readonly myTurn: boolean;
}

export function TournamentNote({ game, tournament, myTurn }: Props): VNode | null {
  if (game.paused) {
    return (
      <p class="card">
        It goes on when they resume it. If they have settled your match,{" "}
        <a href={tournamentPath(tournament, "entrant")}>see the result</a>.
      </p>
    );
  }
  if (!game.match || !myTurn || game.moves.length >= 2) return null;
  return <p class="card small">This game counts. Make your first move soon, or you forfeit the match.</p>;
}
