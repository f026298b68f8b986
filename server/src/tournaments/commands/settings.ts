import { isDeepStrictEqual } from "node:util";
import type { Refusal } from "@bvs/shared/protocol/errors";
import { type TournamentSetup, UNSET } from "@bvs/shared/protocol/tournament";
import type { SettingsBody } from "@bvs/shared/protocol/tournament-schemas";
import { type Failure, fail } from "@bvs/shared/result";
import { append, type Judged } from "../append.ts";
import type { TournamentEvent } from "../events.ts";
import { formatOf, isHomework } from "../formats/formats.ts";
import type { Now } from "../now.ts";
import type { TournamentState } from "../state.ts";

export function whyNotDeadline(
  setup: Pick<TournamentSetup, "format">,
  deadline: number | null,
  now: number,
): Failure<Refusal> | null {
  if (deadline === null) return null;
  if (!formatOf(setup).takes.deadline) return fail("bad-request", `The format ${setup.format} has no deadline.`);
  return deadline <= now ? fail("bad-request", "The deadline has passed already.") : null;
}

/** What cannot be changed is refused, and never ignored. */
export function judgeSettings(state: TournamentState, body: SettingsBody, now: Now): Judged {
  const { autoStart, locked, paused, name, deadline, ...others } = body;
  const fixed: Record<string, unknown> = {
    ...UNSET,
    chapters: null,
    class: null,
    ...state.setup,
    rounds: state.askedRounds,
    code: state.code,
  };
  const asksNothingElse = Object.keys(others).length === Object.keys(body).length;
  const refused = Object.keys(others).find((field) =>
    Object.hasOwn(fixed, field) ? !isDeepStrictEqual(others[field], fixed[field]) : asksNothingElse,
  );
  if (refused !== undefined)
    return fail("bad-request", `"${refused}" cannot be changed. These can: name, deadline, paused, locked, autoStart.`);

  const switches = changesTo(state.switches, { autoStart, locked, paused });
  const setup = changesTo(state.setup, { name, deadline });
  if (setup.deadline !== undefined) {
    if (state.ended && !isHomework(state.setup))
      return fail("conflict", "The tournament has finished, so its deadline stands.");
    const refusal = whyNotDeadline(state.setup, setup.deadline, now.date);
    if (refusal) return refusal;
  }
  const events: TournamentEvent[] = [];
  if (Object.keys(switches).length > 0) events.push({ type: "switched", switches, uptime: now.uptime });
  // Each has its own line in the log.
  if (setup.name !== undefined) events.push({ type: "amended", setup: { name: setup.name } });
  if (setup.deadline !== undefined) {
    events.push({ type: "amended", setup: { deadline: setup.deadline } });
    if (state.ended) events.push({ type: "reopened" });
  }
  return append(...events);
}

function changesTo<Wanted extends object>(current: Wanted, wanted: Partial<Wanted>): Partial<Wanted> {
  const differs = ([field, value]: [string, unknown]): boolean =>
    value !== undefined && value !== current[field as keyof Wanted];
  return Object.fromEntries(Object.entries(wanted).filter(differs)) as Partial<Wanted>;
}
