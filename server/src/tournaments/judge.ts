import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { DecisionBody, EntrantBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail } from "@bvs/shared/result";
import { hashSecret } from "../players/players.ts";
import { distinctName, namesTaken } from "./admission.ts";
import { type Motion, motion } from "./halls.ts";
import type { TournamentEvent } from "./log.ts";
import type { Progress } from "./progress.ts";
import { entrantOf } from "./state.ts";

export const HOSTS_ONLY = fail("forbidden", "Only the tournament's host can do that.");

/** The host may change anything of an entrant, and an entrant may withdraw. */
export function judgeEntrantChange(
  progress: Progress,
  caller: PlayerId,
  player: PlayerId,
  change: EntrantBody,
): Verdict<Motion> {
  const { state } = progress;
  const { name, status, released } = change;
  const entrant = entrantOf(state, player);
  const withdraws =
    caller === player && status === "withdrawn" && Object.keys(change).length === 1 && entrant?.status !== "removed";
  if (!state.hosts.includes(caller) && !withdraws) return HOSTS_ONLY;
  if (!entrant) return fail("not-found", "That player is not in this tournament.");

  const { number } = entrant;
  const events: TournamentEvent[] = [];
  if (name !== undefined && name !== entrant.name) {
    events.push({
      type: "renamed",
      entrant: number,
      name: distinctName(name, namesTaken(state.entrants.filter((other) => other !== entrant))),
    });
  }
  if (released !== undefined && released !== entrant.released)
    events.push({ type: "released", entrant: number, released });
  if (status !== undefined && status !== entrant.status) {
    const round = progress.rounds.at(-1);
    const match = round?.pairs.findIndex((pair, index) => pair.includes(number) && !round.results[index]) ?? -1;
    events.push({
      type: "status-set",
      entrant: number,
      status,
      forfeits: status !== "active" && match >= 0 && !state.ended ? match : null,
    });
  }
  return motion(...events);
}

export function judgeDecision(
  { state: { rounds, ended } }: Progress,
  { round, match, decision }: DecisionBody,
): Verdict<Motion> {
  if (!rounds[round]?.pairs[match]) return fail("not-found", "There is no such match.");
  if (round !== rounds.length - 1) return fail("conflict", "The next round has started, so that match stands.");
  const standing = rounds[round]?.decisions[match];
  // To undo a forfeit by leaving is to let the leaver back in.
  if (decision === null && standing?.leaver !== undefined && !ended)
    return motion({ type: "status-set", entrant: standing.leaver, status: "active", forfeits: null });
  return (standing?.decision ?? null) === decision ? motion() : motion({ type: "decided", match, decision });
}

export function judgeNewHost({ state }: Progress, player: PlayerId, key: string): Verdict<Motion> {
  if (state.hosts.includes(player)) return motion();
  if (hashSecret(key) !== state.keyHash)
    return fail("forbidden", "This desk link is wrong, or a newer one has replaced it.");
  if (entrantOf(state, player))
    return fail("conflict", "This device is in the tournament as a student. Open the link in another browser.");
  return motion({ type: "host-added", player });
}
