import { serversName } from "@bvs/shared/game/notation";
import type { Entry } from "@bvs/shared/protocol/tournament";
import type { VNode } from "preact";
import { reviewPath } from "../connection/links.ts";
import { LocalPuzzle } from "../puzzles/local-puzzle.tsx";

/** Where one of a student's games turned, to try again. */
export function TurningPoint({ entry: { debrief, standing } }: { readonly entry: Entry }): VNode | null {
  if (!debrief || !standing) return null;
  if (debrief.reviewing) return <p class="card soft">Looking for the turning point of your games…</p>;
  if (!debrief.turningPoint) return <p class="card soft">The review found no turning point in your games.</p>;
  const { game, own, played, after, value, ...position } = debrief.turningPoint;
  const choice = `chose ${serversName(played)} here, which leads to ${after} served.`;
  return (
    <LocalPuzzle
      key={`${game} ${position.moves.length}`}
      {...position}
      label={own ? "Your turning point" : "Your opponent's turning point"}
      goal={value}
      intro={own ? `You ${choice}` : `Your opponent ${choice}`}
    >
      <a class="button" href={reviewPath(game)}>
        Review that game
      </a>
    </LocalPuzzle>
  );
}
