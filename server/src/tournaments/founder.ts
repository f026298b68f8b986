import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Student, TournamentId } from "@bvs/shared/protocol/tournament";
import type { TournamentBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail, ok } from "@bvs/shared/result";
import { CODE_ALPHABET, CODE_LENGTH } from "@bvs/shared/tournament/code";
import { type Environment, newId } from "../runtime/environment.ts";
import { together } from "../store/committer.ts";
import type { Store } from "../store/store.ts";
import { tournamentAppend, tournamentChange } from "../store/tournament-store.ts";
import type { Founded, TournamentEvent } from "./log.ts";
import type { TournamentState } from "./state.ts";

export interface Charter extends TournamentBody {
  readonly students?: readonly Student[];
}

/** The same set-up again, with as long to run as the first had. */
export function charterOf(
  { setup, askedRounds, switches, students, createdAt }: TournamentState,
  now: number,
): Charter {
  const deadline = setup.deadline && now + setup.deadline - createdAt;
  const boards = setup.format === "gauntlet" ? [...setup.boards] : null;
  return { ...setup, boards, deadline, rounds: askedRounds, autoStart: switches.autoStart, students };
}

export async function found(
  store: Store,
  environment: Environment,
  host: PlayerId,
  charter: Charter,
): Promise<Verdict<TournamentId>> {
  const {
    name,
    format,
    rules,
    boards,
    clock = null,
    graceSeconds,
    deadline = null,
    nicknames,
    admits,
    autoStart,
    students,
  } = charter;
  const at = environment.date();
  const gauntlet = format === "gauntlet";
  if (!gauntlet && (boards || deadline))
    return fail("bad-request", "Only a gauntlet has several boards, or a deadline.");
  if (deadline !== null && deadline <= at) return fail("bad-request", "The deadline has passed already.");

  const setup = { name, format, rules, boards: boards ?? [rules], clock, graceSeconds, deadline, nicknames, admits };
  const rounds = gauntlet ? 1 : (charter.rounds ?? null);
  // The only key that a new tournament can lose is its code.
  for (;;) {
    const id = newId(environment);
    const code = Array.from(
      environment.randomBytes(CODE_LENGTH),
      (byte) => CODE_ALPHABET[byte % CODE_ALPHABET.length],
    ).join("");
    const events: (Founded | TournamentEvent)[] = [
      { type: "founded", setup, rounds, code, host, seed: environment.randomBytes(4).readUInt32BE() },
      { type: "switched", switches: { autoStart } },
      { type: "listed", students: students ?? [] },
    ];
    const rows = events.map((event, seq) => ({ tournament_id: id, seq, at, event: JSON.stringify(event) }));
    const change = together(
      tournamentChange({ id, code, name, created_at: at, stamp: 0, due: deadline }),
      tournamentAppend(rows, [{ tournament_id: id, player_id: host, alias: null }]),
    );
    if ((await store.commit(change)) === "stored") return ok(id);
  }
}
