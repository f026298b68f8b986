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
import { CODE_ALPHABET, CODE_LENGTH } from "@bvs/shared/tournament/code";
import { newSecret } from "../players/players.ts";
import { type Environment, newId, randomUint32 } from "../runtime/environment.ts";
import type { Store } from "../store/store.ts";
import { creationChange } from "../store/tournament-store.ts";
import { listedEvent } from "./commands/class-list.ts";
import { whyNotDeadline } from "./commands/settings.ts";
import type { Founded, TournamentEvent } from "./events.ts";
import { formatOf } from "./formats/formats.ts";
import type { TournamentState } from "./state.ts";

export interface NewTournament extends TournamentBody {
  readonly students?: readonly Student[];
}

/** The same set-up again, with as long to run as the first had. */
export function copyOf(
  { setup, askedRounds, switches, students, createdAt }: TournamentState,
  now: number,
): NewTournament {
  return {
    ...setup,
    boards: formatOf(setup).takes.boards && !setup.deals ? [...setup.boards] : null,
    deadline: setup.deadline && now + setup.deadline - createdAt,
    rounds: askedRounds,
    autoStart: switches.autoStart,
    students: students.map(({ name, id }) => ({ name, id: id ?? undefined })),
  };
}

/** What its games start from. */
function gamesOf(wanted: NewTournament): Verdict<Pick<TournamentSetup, "rules" | "boards" | "deals">> {
  const { format, rules, boards, deals } = wanted;
  const hasSeveral = formatOf(wanted).takes.boards;
  if (deals) {
    if (rules || boards) return fail("bad-request", 'Give "deals" in place of "rules" and "boards", not with them.');
    if (deals.count && !hasSeveral)
      return fail("bad-request", `The format ${format} has one deal a round, and no "count".`);
    const count = hasSeveral ? (deals.count ?? DEFAULT_GAUNTLET_DEALS) : undefined;
    return ok({ rules: null, boards: [], deals: { level: deals.level, count } });
  }
  if (!rules) return fail("bad-request", 'Give either "rules" or "deals".');
  if (boards && !hasSeveral) return fail("bad-request", `The format ${format} has one board: give it as "rules".`);
  return ok({ rules, boards: boards ?? [rules], deals: null });
}

export async function createTournament(
  store: Store,
  environment: Environment,
  host: PlayerId,
  wanted: NewTournament,
): Promise<Verdict<TournamentId>> {
  const { name, format, clock = null, graceSeconds, deadline = null, nicknames, admits } = wanted;
  const at = environment.date();
  const games = gamesOf(wanted);
  if (!games.ok) return games;
  const refusal = whyNotDeadline(wanted, deadline, at);
  if (refusal) return refusal;

  const setup = { name, format, ...games.value, clock, graceSeconds, deadline, nicknames, admits };
  const rounds = (formatOf(wanted).takes.rounds && wanted.rounds) || null;
  // The only key that a new tournament can lose is its code.
  for (;;) {
    const id = newId(environment);
    const code = Array.from(
      environment.randomBytes(CODE_LENGTH),
      (byte) => CODE_ALPHABET[byte % CODE_ALPHABET.length],
    ).join("");
    const events: (Founded | TournamentEvent)[] = [
      { type: "founded", setup, rounds, code, host, seed: randomUint32(environment) },
      { type: "switched", switches: { autoStart: wanted.autoStart } },
      listedEvent(wanted.students ?? []),
      { type: "projector-keyed", key: newSecret(environment) },
    ];
    const row = { id, code, name, created_at: at, stamp: 0, due: deadline };
    if ((await store.commit(creationChange(row, events, host))) === "stored") return ok(id);
  }
}
