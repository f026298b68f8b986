import type { Desk } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { TournamentEvent } from "./log.ts";
import { entrantAt, type TournamentState } from "./state.ts";

export type DiaryLine = Desk["log"][number];

const STATUS_NEWS = { active: "was let back in", withdrawn: "withdrew", removed: "was removed" } as const;

/** An event in the desk's log, if the host would want it there. `state` is from before it. */
export function diaryLine(state: TournamentState, event: TournamentEvent): string | null {
  const name = (entrant: EntrantNumber): string => entrantAt(state, entrant).name;
  switch (event.type) {
    case "round-started":
      return `Round ${state.rounds.length + 1} started.`;
    case "decided": {
      const [first = "", second = ""] = state.rounds.at(-1)?.pairs[event.match]?.map(name) ?? [];
      const verdicts = { first: `${first} wins`, second: `${second} wins`, draw: "a draw", neither: "neither scores" };
      return `Round ${state.rounds.length}, ${first} and ${second}: ${event.decision ? `${verdicts[event.decision]}, by decision` : "the decision was undone"}.`;
    }
    case "status-set":
      return `${name(event.entrant)} ${STATUS_NEWS[event.status]}${event.forfeits === null ? "" : ", and forfeits their match"}.`;
    case "renamed":
      return `${name(event.entrant)} was renamed ${event.name}.`;
    case "reseated":
      return `${name(event.entrant)}'s seat was taken on another device.`;
    case "switched":
      return event.switches.paused === undefined
        ? null
        : `The clocks were ${event.switches.paused ? "paused" : "resumed"}.`;
    case "host-added":
      return "The desk was opened on another device.";
    case "ended":
      return "The tournament was ended.";
    default:
      return null;
  }
}
