import { CHAPTERS } from "@bvs/shared/challenges/path";
import type { Rules } from "@bvs/shared/game/rules";
import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import {
  DEFAULT_GAUNTLET_DEALS,
  type Student,
  type TournamentId,
  type TournamentSetup,
} from "@bvs/shared/protocol/tournament";
import type { TournamentBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail, ok } from "@bvs/shared/result";
import { CODE_LENGTH } from "@bvs/shared/tournament/code";
import { DEFAULT_REST_SECONDS, timingWithin } from "@bvs/shared/tournament/time-limits";
import { newSecret } from "../players/players.ts";
import { type Environment, newCode, newId, randomUint32 } from "../runtime/environment.ts";
import { holdClass } from "../store/class-changes.ts";
import { together } from "../store/committer.ts";
import type { Store } from "../store/store.ts";
import { creationChange } from "../store/tournament-store.ts";
import { taughtClass } from "./class-people.ts";
import { listedEvent } from "./commands/class-list.ts";
import { whyNotDeadline } from "./commands/settings.ts";
import type { Founded, TournamentEvent } from "./events.ts";
import { formatOf, isHomework } from "./formats/formats.ts";
import type { TournamentState } from "./state.ts";

export interface NewTournament extends TournamentBody {
  readonly students?: readonly Student[];
}

const HOMEWORK_DEALS: TournamentBody["deals"] = { level: 1 };

/** The same set-up again, with as long to run as the first had. */
export function copyOf(
  { setup, askedRounds, switches, students, createdAt }: TournamentState,
  now: number,
): NewTournament {
  return {
    ...setup,
    boards: formatOf(setup).takes.boards && setup.rules ? [...setup.boards] : null,
    deadline: setup.deadline && now + setup.deadline - createdAt,
    rounds: askedRounds,
    autoStart: switches.autoStart,
    students: (setup.class ? [] : students).map(({ name, id }) => ({ name, id: id ?? undefined })),
  };
}

/** What its games start from. */
function gamesOf(wanted: NewTournament): Verdict<Pick<TournamentSetup, "rules" | "boards" | "deals" | "chapters">> {
  const { format, rules, boards, chapters } = wanted;
  const hasSeveral = formatOf(wanted).takes.boards;
  const isSet = isHomework({ format, class: wanted.class ?? undefined });
  if (chapters) {
    if (!isSet) return fail("bad-request", 'Only a gauntlet with a "class" can set "chapters".');
    if (rules || boards || wanted.deals)
      return fail("bad-request", 'Give "chapters" in place of "rules", "boards" and "deals", not with them.');
    const inOrder = CHAPTERS.map(({ id }) => id).filter((id) => chapters.includes(id));
    return ok({ rules: null, boards: [], deals: null, chapters: inOrder });
  }
  const deals = wanted.deals ?? (isSet && !rules && !boards ? HOMEWORK_DEALS : null);
  if (deals) {
    if (rules || boards) return fail("bad-request", 'Give "deals" in place of "rules" and "boards", not with them.');
    if (deals.count && !hasSeveral)
      return fail("bad-request", `The format ${format} has one deal a round or a match, and no "count".`);
    if (deals.level === "rising" && !formatOf(wanted).takes.duration)
      return fail("bad-request", `The format ${format} has no "rising" deals: give a level from 1 to 3.`);
    const count = hasSeveral ? (deals.count ?? DEFAULT_GAUNTLET_DEALS) : undefined;
    return ok({ rules: null, boards: [], deals: { level: deals.level, count } });
  }
  if (!rules) return fail("bad-request", 'Give either "rules" or "deals".');
  if (boards && !hasSeveral) return fail("bad-request", `The format ${format} has one board: give it as "rules".`);
  return ok({ rules, boards: boards ?? [rules], deals: null });
}

type Times = Pick<TournamentSetup, "clock" | "graceSeconds" | "roundSeconds" | "durationSeconds" | "restSeconds">;

function timesOf(wanted: NewTournament, rules: Rules | null): Verdict<Times> {
  const { format, clock = null, graceSeconds, roundSeconds, durationSeconds, restSeconds } = wanted;
  const { rounds, duration } = formatOf(wanted).takes;
  const taken = { roundSeconds: rounds, durationSeconds: duration, restSeconds: duration };
  const stray = (Object.keys(taken) as (keyof typeof taken)[]).find((field) => wanted[field] && !taken[field]);
  if (stray) return fail("bad-request", `The format ${format} has no "${stray}".`);
  const timing = { clock, graceSeconds };
  if (roundSeconds) return ok({ ...timingWithin(roundSeconds, rules, timing), roundSeconds });
  if (!duration) return ok(timing);
  if (!durationSeconds) return fail("bad-request", `The format ${format} needs its length, as "durationSeconds".`);
  return ok({ ...timing, durationSeconds, restSeconds: restSeconds ?? DEFAULT_REST_SECONDS });
}

export async function createTournament(
  store: Store,
  environment: Environment,
  host: PlayerId,
  wanted: NewTournament,
): Promise<Verdict<TournamentId>> {
  const { name, format, deadline = null, nicknames, admits } = wanted;
  const at = environment.date();
  const games = gamesOf(wanted);
  if (!games.ok) return games;
  const times = timesOf(wanted, games.value.rules);
  if (!times.ok) return times;
  const refusal = whyNotDeadline(wanted, deadline, at);
  if (refusal) return refusal;

  const setup = {
    name,
    format,
    ...games.value,
    ...times.value,
    deadline,
    nicknames,
    admits,
    class: wanted.class ?? undefined,
  };
  const rounds = (formatOf(wanted).takes.rounds && wanted.rounds) || null;
  // A new tournament can lose its code to another, or its class can change meanwhile.
  for (;;) {
    const taught = setup.class ? await taughtClass(store.classes, setup.class, host) : null;
    if (taught && !taught.ok) return taught;
    const id = newId(environment);
    const code = newCode(environment, CODE_LENGTH);
    const events: (Founded | TournamentEvent)[] = [
      { type: "founded", setup, rounds, code, host, seed: randomUint32(environment) },
      { type: "switched", switches: { autoStart: wanted.autoStart } },
      ...(taught ? [] : [listedEvent(wanted.students ?? [])]),
      { type: "projector-keyed", key: newSecret(environment) },
    ];
    const row = { id, code, name, created_at: at, stamp: 0, due: taught ? 0 : deadline, class_id: setup.class ?? null };
    const change = together(...(taught ? [holdClass(taught.value)] : []), creationChange(row, events, host));
    if ((await store.commit(change)) === "stored") return ok(id);
  }
}
