import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Change } from "../store/committer.ts";
import { appendChange, type MemberRow } from "../store/tournament-store.ts";
import { type Entrant, entrantId, publicName } from "./entrant.ts";
import type { TournamentEvent } from "./events.ts";
import type { TournamentState } from "./state.ts";

const BLANK_LIST: TournamentEvent = { type: "listed", students: [], keysUsed: 0 };

/** What to store for the events that take a tournament from `before` to `after`. */
export function changeFor(before: TournamentState, after: TournamentState, events: readonly TournamentEvent[]): Change {
  const [left, joined] = [members(before, after), members(after, before)];
  const isListReplaced = before.listSeq !== null && before.listSeq !== after.listSeq;
  return appendChange(after.id, {
    seq: before.seq,
    at: after.lastEventAt,
    events,
    left: left.map(({ player_id }) => player_id),
    joined,
    aliases: renamedEntrants(before, after).map((entrant) => [entrant.number, publicName(after.setup, entrant)]),
    name: after.setup.name === before.setup.name ? undefined : after.setup.name,
    overwritten: isListReplaced ? { seq: before.listSeq, event: BLANK_LIST } : undefined,
  });
}

/** Those who are new, or whose games must show another name. */
export function renamedEntrants(before: TournamentState, after: TournamentState): Entrant[] {
  return after.entrants.filter((entrant) => {
    const was = before.entrants[entrant.number];
    return was !== entrant && (!was || publicName(before.setup, was) !== publicName(after.setup, entrant));
  });
}

/** The hosts, and the entrants' players, that `state` has and `other` has not. */
function members(state: TournamentState, other: TournamentState): MemberRow[] {
  const row = (player: PlayerId, role: MemberRow["role"]): MemberRow => ({
    tournament_id: state.id,
    player_id: player,
    role,
  });
  return [
    ...state.hosts.filter((host) => !other.hosts.includes(host)).map((host) => row(host, "host")),
    ...state.entrants
      .filter((entrant) => entrant.player !== other.entrants[entrant.number]?.player)
      .filter((entrant) => entrant.player !== entrantId(entrant))
      .map(({ player }) => row(player, "entrant")),
  ];
}
