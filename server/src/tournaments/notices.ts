import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Notice } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pair } from "@bvs/shared/tournament/rounds";
import { entrantAt, publicName } from "./entrant.ts";
import { matchOf, resultOf } from "./matches.ts";
import { gamesAt, type Snapshot } from "./snapshot.ts";
import type { RoundState, TournamentState } from "./state.ts";

/** What was ruled on an entrant's match in a round, in words for them; null if nothing was. */
export function rulingFor(state: TournamentState, index: number, entrant: EntrantNumber): string | null {
  const round = state.rounds[index] as RoundState;
  const match = matchOf(round, entrant) ?? -1;
  const ruling = round.rulings[match];
  if (!ruling) return null;
  const [first, second] = round.pairs[match] as Pair;
  const opponent = publicName(state.setup, entrantAt(state, first === entrant ? second : first));
  const { decision, leaver } = ruling;
  const lead = `Round ${index + 1}:`;
  if (leaver?.entrant === entrant) return `${lead} you were out, so ${opponent} wins your match.`;
  if (leaver) return `${lead} ${opponent} is out, so you win your match.`;
  if (!decision) return `${lead} the teacher took back the result of your match with ${opponent}. The games decide it.`;
  const isMine = (decision === "first") === (first === entrant);
  const verdict =
    { draw: "a draw", neither: "neither scores" }[decision as string] ?? (isMine ? "you win" : "they win");
  return `${lead} the teacher settled your match with ${opponent}: ${verdict}.`;
}

/** Word for both players of each match whose ruling differs in `after`. */
export function noticesOf(before: Snapshot, after: TournamentState): [PlayerId, Notice][] {
  const index = before.state.rounds.length - 1;
  const [was, is] = [before.state.rounds[index], after.rounds[index]];
  if (!was || !is || was === is) return [];
  return is.pairs.flatMap((pair, match) => {
    const ruling = is.rulings[match];
    if (ruling === was.rulings[match]) return [];
    const goesOn = !ruling?.decision && !after.ended && !resultOf(before, index, match, null);
    const game = (goesOn && gamesAt(before, index, match).at(-1)?.id) || null;
    return pair.map((entrant): [PlayerId, Notice] => [
      entrantAt(after, entrant).player,
      { id: after.id, text: rulingFor(after, index, entrant) as string, game },
    ]);
  });
}
