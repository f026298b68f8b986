import { memoized } from "@bvs/shared/memoized";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { isRoundFinished, statusOf } from "../progress.ts";
import { gamesIn, type RoundGames, type Snapshot, type TournamentGame } from "../snapshot.ts";
import type { TopicState } from "./topic.ts";

const endedIn = memoized((round: RoundGames) => gamesIn(round).filter(({ ended }) => ended));
const unreviewedIn = memoized((round: RoundGames) => endedIn(round).filter(({ findings }) => !findings));
const byEntrant = memoized((round: RoundGames) => {
  const games = new Map<EntrantNumber | null, TournamentGame[]>();
  for (const game of endedIn(round))
    for (const entrant of Object.values(game.entrants)) if (!games.get(entrant)?.push(game)) games.set(entrant, [game]);
  return games;
});

/** Whether a round has ended, and no other has begun. */
export function hasDebrief(snapshot: Snapshot): boolean {
  const played = snapshot.state.rounds.length;
  return played > 0 && isRoundFinished(snapshot, played - 1);
}

/** The rounds that the debrief is about: the last, or at the end all of them. */
function debriefedRounds(snapshot: Snapshot): RoundGames[] {
  if (!hasDebrief(snapshot)) return [];
  const { games, state } = snapshot;
  const rounds = statusOf(snapshot) === "finished" ? games : [games[state.rounds.length - 1]];
  return rounds.filter((round) => round !== undefined);
}

export function debriefedGames(snapshot: Snapshot): TournamentGame[] {
  return debriefedRounds(snapshot).flatMap(endedIn);
}

export function debriefedGamesOf(snapshot: Snapshot, entrant: EntrantNumber): TournamentGame[] {
  return debriefedRounds(snapshot).flatMap((round) => byEntrant(round).get(entrant) ?? []);
}

/** The first few of those in the latest ended round that has any. */
export function unreviewedGames(snapshot: Snapshot, most: number): TournamentGame[] {
  const ended = snapshot.state.rounds.length - Number(!hasDebrief(snapshot));
  const round = snapshot.games.findLast((games, index) => index < ended && games && unreviewedIn(games).length > 0);
  return round ? unreviewedIn(round).slice(0, most) : [];
}

/** A match that the host has reopened takes the topic off the screens. */
export function currentTopic(snapshot: Snapshot): TopicState | null {
  return hasDebrief(snapshot) ? snapshot.state.topic : null;
}
