import { memoized } from "@bvs/shared/memoized";
import { isRoundFinished, statusOf } from "../progress.ts";
import { NO_GAMES, type RoundGames, type Snapshot, type TournamentGame } from "../snapshot.ts";
import type { TopicState } from "./topic.ts";

const endedIn = memoized((round: RoundGames) => round.flatMap((slot) => slot?.filter(({ ended }) => ended) ?? []));
const unreviewedIn = memoized((round: RoundGames) => endedIn(round).filter(({ findings }) => !findings));

/** Whether a round has ended, and no other has begun. */
export function hasDebrief(snapshot: Snapshot): boolean {
  const played = snapshot.state.rounds.length;
  return played > 0 && isRoundFinished(snapshot, played - 1);
}

/** The games that the debrief is about: the last round's, or at the end all of them. */
export const debriefedGames = memoized((snapshot: Snapshot): TournamentGame[] => {
  if (!hasDebrief(snapshot)) return [];
  const { games, state } = snapshot;
  const rounds = statusOf(snapshot) === "finished" ? games : [games[state.rounds.length - 1]];
  return rounds.flatMap((round) => endedIn(round ?? NO_GAMES));
});

/** Those of the rounds that have ended, the latest round's first. */
export function unreviewedGames(snapshot: Snapshot): TournamentGame[] {
  const ended = snapshot.state.rounds.length - Number(!hasDebrief(snapshot));
  return snapshot.games
    .slice(0, Math.max(0, ended))
    .reverse()
    .flatMap((round) => unreviewedIn(round ?? NO_GAMES));
}

/** A match that the host has reopened takes the topic off the screens. */
export function currentTopic(snapshot: Snapshot): TopicState | null {
  return hasDebrief(snapshot) ? snapshot.state.topic : null;
}
