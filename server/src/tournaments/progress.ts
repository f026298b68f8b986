import type { TournamentStatus } from "@bvs/shared/protocol/tournament";
import type { Standing } from "@bvs/shared/tournament/standings";
import { formatOf } from "./formats/formats.ts";
import type { Snapshot } from "./snapshot.ts";

export function isRoundFinished(snapshot: Snapshot, round: number): boolean {
  return snapshot.state.ended || formatOf(snapshot.state.setup).isPlayedOut(snapshot, round);
}

export function statusOf(snapshot: Snapshot): TournamentStatus {
  const { state } = snapshot;
  const played = state.rounds.length;
  if (state.ended) return "finished";
  if (played === 0) return "open";
  const isLast = played >= formatOf(state.setup).plannedRounds(state);
  return isLast && isRoundFinished(snapshot, played - 1) ? "finished" : "running";
}

export function standingsOf(snapshot: Snapshot): readonly Standing[] {
  return formatOf(snapshot.state.setup).standings(snapshot);
}
