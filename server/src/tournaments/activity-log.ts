import type { LogLine } from "@bvs/shared/protocol/tournament";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { entrantAt, studentWithKey } from "./entrant.ts";
import type { TournamentEvent } from "./events.ts";
import { formatOf, isHomework } from "./formats/formats.ts";
import type { TournamentState } from "./state.ts";

export const ACTIVITY_LINES = 200;

const STATUS_NEWS = { active: "was let back in", withdrawn: "withdrew", removed: "was removed" } as const;

/** An event in the desk's log, if the host would want it there. `state` is from before it. */
export function activityLine(state: TournamentState, event: TournamentEvent): Omit<LogLine, "at"> | null {
  const text = textOf(state, event);
  const deadline = event.type === "amended" ? event.setup.deadline : event.type === "extended" && event.deadline;
  return text === null ? null : { text, ...(deadline && { deadline }) };
}

function textOf(state: TournamentState, event: TournamentEvent): string | null {
  const name = (entrant: EntrantNumber): string => entrantAt(state, entrant).name;
  const { roundName } = formatOf(state.setup);
  switch (event.type) {
    case "round-started":
      return isHomework(state.setup) ? "The homework was opened." : `${roundName(state.rounds.length)} started.`;
    case "time-up":
      return `${roundName(state.rounds.length - 1)} ended.`;
    case "returned":
      return `${name(event.entrant)}, who had never moved in a match, is back.`;
    case "decided": {
      const [first = "", second = ""] = state.rounds.at(-1)?.pairs[event.match]?.map(name) ?? [];
      const verdicts = { first: `${first} wins`, second: `${second} wins`, draw: "a draw", neither: "neither scores" };
      const how = event.leaver === undefined ? "by decision" : "by forfeit";
      const verdict = event.decision ? `${verdicts[event.decision]}, ${how}` : "the decision was undone";
      return `${roundName(state.rounds.length - 1)}, ${first} and ${second}: ${verdict}.`;
    }
    case "status-set": {
      const cameBack = event.forfeitStands && entrantAt(state, event.entrant).status === "withdrawn";
      const news = cameBack ? "came back" : STATUS_NEWS[event.status];
      return `${name(event.entrant)} ${news}${event.forfeits === null ? "" : ", and forfeits their match"}.`;
    }
    case "renamed":
      return `${name(event.entrant)} was renamed ${event.name}.`;
    case "identified":
      if (name(event.entrant) === event.name) return null;
      return `${name(event.entrant)} ${event.byHost && event.student !== null ? "is really" : "was renamed"} ${event.name}.`;
    case "disputed":
      return `${name(event.entrant)} may be playing under the wrong name.`;
    case "discarded":
      return `Someone joined as ${name(event.entrant)} by mistake, and gave the name back.`;
    case "reseated":
      return `${name(event.entrant)}'s seat was taken on another device.`;
    case "vacated":
      return `${name(event.entrant)}'s seat was handed back, and waits for them.`;
    case "switched":
      if (event.switches.paused === undefined) return null;
      return `The clocks were ${event.switches.paused ? "paused" : "resumed"}.`;
    case "amended":
      if (event.setup.deadline === undefined) return `The title was changed to ${event.setup.name}.`;
      return `The deadline was ${event.setup.deadline === null ? "taken away" : "changed"}.`;
    case "extended": {
      const student = studentWithKey(state, event.student)?.label;
      return event.deadline === null ? `${student}'s extension was taken away.` : `${student}'s deadline was extended.`;
    }
    case "stage-reset":
      return `${name(event.entrant)}'s attempt at game ${event.stage + 1} was reset.`;
    case "reopened":
      return "The homework was opened again.";
    case "host-added":
      return "The desk was opened on another device.";
    case "hosts-removed":
      return "The desk was closed on every other device.";
    case "ended":
      return isHomework(state.setup) ? "The homework closed." : "The tournament was ended.";
    default:
      return null;
  }
}
