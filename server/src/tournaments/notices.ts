import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Notice } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber, Pair } from "@bvs/shared/tournament/rounds";
import { entrantAt, publicName } from "./entrant.ts";
import { formatOf } from "./formats/formats.ts";
import { resultOf } from "./matches.ts";
import { matchesOf, type RoundState } from "./round.ts";
import { gamesAt, type Snapshot } from "./snapshot.ts";
import type { TournamentState } from "./state.ts";

const CUT_OFF = "Time is up. You can play your match out, but it does not count.";

/** What was ruled on each of an entrant's matches, in words for them. */
export function rulingsFor(state: TournamentState, entrant: EntrantNumber): string[] {
  return state.rounds.flatMap((round, index) =>
    matchesOf(round, entrant).flatMap((match) => rulingFor(state, index, match, entrant) ?? []),
  );
}

function rulingFor(state: TournamentState, index: number, match: number, entrant: EntrantNumber): string | null {
  const round = state.rounds[index] as RoundState;
  const ruling = round.rulings[match];
  if (!ruling) return null;
  const [first, second] = round.pairs[match] as Pair;
  const opponent = publicName(state.setup, entrantAt(state, first === entrant ? second : first));
  const { decision, leaver } = ruling;
  const { roundName, matchName } = formatOf(state.setup);
  const lead = `${matchName?.(matchesOf(round, entrant).indexOf(match)) ?? roundName(index)}:`;
  if (leaver?.entrant === entrant) return `${lead} you were out, so ${opponent} wins your match.`;
  if (leaver) return `${lead} ${opponent} is out, so you win your match.`;
  const instead = round.cutOff?.has(match) ? "It does not count." : "The games decide it.";
  if (!decision) return `${lead} the teacher took back the result of your match with ${opponent}. ${instead}`;
  const isMine = (decision === "first") === (first === entrant);
  const verdict =
    { draw: "a draw", neither: "neither scores" }[decision as string] ?? (isMine ? "you win" : "they win");
  return `${lead} the teacher settled your match with ${opponent}: ${verdict}.`;
}

/** Word for both players of each match whose ruling differs in `after`, or that is cut off there. */
export function noticesOf(before: Snapshot, after: TournamentState): [PlayerId, Notice][] {
  const index = before.state.rounds.length - 1;
  const [was, is] = [before.state.rounds[index], after.rounds[index]];
  if (!was || !is || (was.rulings === is.rulings && was.cutOff === is.cutOff)) return [];
  return is.pairs.flatMap((pair, match) => {
    const ruling = is.rulings[match];
    const isCutOff = !was.cutOff && is.cutOff?.has(match);
    if (ruling === was.rulings[match] && !isCutOff) return [];
    const goesOn = !ruling?.decision && !after.ended && !is.cutOff && !resultOf(before, index, match, null);
    const game = (goesOn && gamesAt(before, index, match).at(-1)?.id) || null;
    return pair.map((entrant): [PlayerId, Notice] => [
      entrantAt(after, entrant).player,
      isCutOff
        ? { id: after.id, text: CUT_OFF, game, cutOff: true }
        : { id: after.id, text: rulingFor(after, index, match, entrant) as string, game },
    ]);
  });
}
