import { BOT_PROFILES } from "@bvs/shared/bots/names";
import { capitalized, counted } from "@bvs/shared/game/notation";
import type { Role, Rules } from "@bvs/shared/game/rules";
import type { GameSummary, TimeControl } from "@bvs/shared/protocol/game";
import type { Player } from "@bvs/shared/protocol/player";

export const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function playerName(player: Player | null): string {
  if (!player) return "Open seat";
  if (player.bot) return BOT_PROFILES[player.bot].title;
  return player.program ? `${player.name} [program]` : player.name;
}

/** "3 min", "90 s" */
export function durationName(seconds: number): string {
  return seconds % 60 === 0 ? `${seconds / 60} min` : `${seconds} s`;
}

/** "3 min + 2 s" */
export function timeControlName({ initialSeconds, incrementSeconds }: TimeControl): string {
  const initial = durationName(initialSeconds);
  return incrementSeconds > 0 ? `${initial} + ${incrementSeconds} s` : initial;
}

/** "6 tasks, up to 2 servers each": a board for someone who has not met α. */
export function plainBoardName({ size, alpha }: Rules): string {
  return `${counted(size, "task")}, ${mostServers(alpha)} each`;
}

/** "Up to 2 servers a task" */
export function allowanceName(alpha: Rules["alpha"]): string {
  return `${capitalized(mostServers(alpha))} a task`;
}

function mostServers(alpha: Rules["alpha"]): string {
  return alpha === "inf" ? "any number of servers" : alpha === 1 ? "1 server" : `up to ${alpha} servers`;
}

/** "6 tasks, up to 2 servers each · 3 min + 2 s" */
export function setUpName({ rules, start, clock }: GameSummary): string {
  return [plainBoardName(rules), ...(start > 0 ? ["dealt"] : []), ...(clock ? [timeControlName(clock)] : [])].join(
    " · ",
  );
}

/** "2:41", "1:00:00" */
export function minutesFace(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  const twoDigits = (count: number): string => String(count % 60).padStart(2, "0");
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`}:${twoDigits(seconds)}`;
}

/** With tenths in the last ten seconds: "0:09.4" */
export function clockFace(ms: number): string {
  const face = minutesFace(Math.floor(ms / 1000));
  return ms < 10_000 ? `${face}.${Math.floor(ms / 100) % 10}` : face;
}

export function goalName(role: Role, goal: number, { size }: Rules): string {
  return role === "scheduler" ? `Serve ${goal} of ${size} tasks.` : `Let no more than ${goal} of ${size} be served.`;
}
