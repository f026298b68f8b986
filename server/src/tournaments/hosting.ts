import type { Verdict } from "@bvs/shared/protocol/errors";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Desk, Student, Switches, Tournament, TournamentId } from "@bvs/shared/protocol/tournament";
import type { DecisionBody, EntrantBody } from "@bvs/shared/protocol/tournament-schemas";
import { ok } from "@bvs/shared/result";
import type { Games } from "../games/games.ts";
import type { Rooms } from "../games/rooms.ts";
import type { Peers } from "../players/peers.ts";
import { hashSecret, newSecret } from "../players/players.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Store } from "../store/store.ts";
import { deletionChange } from "../store/tournament-store.ts";
import { withDistinctNames } from "./admission.ts";
import { deskView } from "./desk.ts";
import { type Charter, charterOf, found } from "./founder.ts";
import { type Halls, motion, type TournamentJudge } from "./halls.ts";
import { HOSTS_ONLY, judgeDecision, judgeEntrantChange, judgeNewHost } from "./judge.ts";
import type { Progress } from "./progress.ts";
import { type CsvOptions, resultsCsv } from "./results-csv.ts";
import type { Starter } from "./starter.ts";
import { entrantOf } from "./state.ts";
import type { Steward } from "./steward.ts";
import { tournamentView } from "./view.ts";

export interface TournamentContext {
  readonly store: Store;
  readonly environment: Environment;
  readonly halls: Halls;
  readonly starter: Starter;
  readonly steward: Steward;
  readonly games: Games;
  readonly rooms: Rooms;
  readonly peers: Peers;
}

type Answer = Promise<Verdict<{ tournament: Tournament }>>;

/** What a tournament's host can do. */
export class Hosting {
  constructor(private readonly context: TournamentContext) {}

  async create(host: PlayerId, charter: Charter): Answer {
    const id = await found(this.context.store, this.context.environment, host, charter);
    return id.ok ? this.answer(host, await this.hosted(host, id.value)) : id;
  }

  async copy(host: PlayerId, id: TournamentId): Answer {
    const read = await this.hosted(host, id);
    return read.ok ? this.create(host, charterOf(read.value.state, this.context.environment.date())) : read;
  }

  async desk(host: PlayerId, id: TournamentId): Promise<Verdict<Desk>> {
    const { halls, environment } = this.context;
    const read = await this.hosted(host, id);
    return read.ok
      ? ok(await deskView(read.value, { ...this.context, diary: halls.open(id).diary, now: environment.date() }))
      : read;
  }

  async results(host: PlayerId, id: TournamentId, options: CsvOptions): Promise<Verdict<string>> {
    const read = await this.hosted(host, id);
    return read.ok ? ok(resultsCsv(read.value, options)) : read;
  }

  startRound(host: PlayerId, id: TournamentId): Answer {
    return this.order(host, id, (progress) => this.context.starter.round(progress));
  }

  setSwitches(host: PlayerId, id: TournamentId, switches: Partial<Switches>): Answer {
    return this.order(host, id, () => motion({ type: "switched", switches }));
  }

  setStudents(host: PlayerId, id: TournamentId, students: readonly Student[]): Answer {
    return this.order(host, id, () => motion({ type: "listed", students: withDistinctNames(students) }));
  }

  decide(host: PlayerId, id: TournamentId, decision: DecisionBody): Answer {
    return this.order(host, id, (progress) => judgeDecision(progress, decision));
  }

  end(host: PlayerId, id: TournamentId): Answer {
    return this.order(host, id, ({ state }) => (state.ended ? motion() : motion({ type: "ended" })));
  }

  /** An entrant may use this too, to withdraw. */
  async changeEntrant(caller: PlayerId, id: TournamentId, player: PlayerId, change: EntrantBody): Answer {
    const changed = await this.carryOut(id, (progress) => judgeEntrantChange(progress, caller, player, change));
    if (changed.ok && change.name) await this.context.games.renamed(player);
    return this.answer(caller, changed);
  }

  /** A secret that makes whoever has it a host. It replaces the one before. */
  async newKey(host: PlayerId, id: TournamentId): Promise<Verdict<{ key: string }>> {
    const key = newSecret(this.context.environment);
    const keyed = await this.order(host, id, () => motion({ type: "keyed", hash: hashSecret(key) }));
    return keyed.ok ? ok({ key }) : keyed;
  }

  async addHost(player: PlayerId, id: TournamentId, key: string): Answer {
    return this.answer(player, await this.context.halls.settle(id, (progress) => judgeNewHost(progress, player, key)));
  }

  async delete(host: PlayerId, id: TournamentId): Promise<Verdict<object>> {
    const { store, halls, games } = this.context;
    const ended = await this.end(host, id);
    if (!ended.ok) return ended;
    const read = await halls.read(id);
    await halls.open(id).turns.take(() => store.commit(deletionChange(id)));
    await halls.read(id);
    await games.renamed(
      ...(read.ok ? read.value.state.entrants.flatMap(({ player, formerPlayers }) => [player, ...formerPlayers]) : []),
    );
    await store.scrub();
    return ok({});
  }

  private async hosted(host: PlayerId, id: TournamentId): Promise<Verdict<Progress>> {
    const read = await this.context.halls.read(id);
    return read.ok && !read.value.state.hosts.includes(host) ? HOSTS_ONLY : read;
  }

  private async order(host: PlayerId, id: TournamentId, judge: TournamentJudge): Answer {
    return this.answer(
      host,
      await this.carryOut(id, (progress) => (progress.state.hosts.includes(host) ? judge(progress) : HOSTS_ONLY)),
    );
  }

  /** Answers only once the games have followed. If that is cut short, the sweep finishes it. */
  private async carryOut(id: TournamentId, judge: TournamentJudge): Promise<Verdict<Progress>> {
    const { halls, steward } = this.context;
    const settled = await halls.settle(id, judge);
    if (!settled.ok) return settled;
    await steward.tend(id);
    return halls.read(id);
  }

  private answer(caller: PlayerId, read: Verdict<Progress>): Awaited<Answer> {
    if (!read.ok) return read;
    const viewer = entrantOf(read.value.state, caller) ? "entrant" : "host";
    return ok({ tournament: tournamentView(read.value, viewer, this.context.environment.date()) });
  }
}
