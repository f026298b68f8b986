import type { Verdict } from "@bvs/shared/protocol/errors";
import type { Grid } from "@bvs/shared/protocol/grid";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Desk, Student, TournamentId } from "@bvs/shared/protocol/tournament";
import type { DecisionBody, EntrantBody, ResetBody, SettingsBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail, ok } from "@bvs/shared/result";
import type { Limits } from "../players/limits.ts";
import { hashSecret, newSecret } from "../players/players.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Store } from "../store/store.ts";
import { deletionChange } from "../store/tournament-store.ts";
import { type Access, type Viewed, viewedBy } from "./access.ts";
import { append } from "./append.ts";
import { replaceList } from "./commands/class-list.ts";
import { judgeDecision } from "./commands/decisions.ts";
import { judgeEntrantChange } from "./commands/entrant-change.ts";
import { judgeExtension, judgeReset } from "./commands/homework.ts";
import { judgeSettings } from "./commands/settings.ts";
import { judgeRound } from "./commands/start-round.ts";
import { copyOf, createTournament, type NewTournament } from "./create.ts";
import type { GameMakers } from "./formats/format.ts";
import { formatOf } from "./formats/formats.ts";
import { nowIn } from "./now.ts";
import { type Action, relationOf } from "./permissions.ts";
import type { TournamentTimers } from "./tournament-timers.ts";
import type { TournamentJudge, TournamentWriter } from "./tournament-writer.ts";
import { deskView } from "./views/desk.ts";
import { gridView } from "./views/grid.ts";
import type { LiveSources } from "./views/live-games.ts";
import { type CsvOptions, resultsCsv } from "./views/results-csv.ts";

interface Context extends LiveSources {
  readonly access: Access;
  readonly writer: TournamentWriter;
  readonly timers: TournamentTimers;
  readonly makers: GameMakers;
  readonly limits: Limits;
  readonly store: Store;
  readonly environment: Environment;
}

type Answer = Promise<Verdict<Viewed>>;

const WRONG_KEY = fail("forbidden", "This desk link is wrong, or a newer one has replaced it.");

/** What a tournament's host can do. */
export class Hosting {
  constructor(private readonly context: Context) {}

  async create(host: PlayerId, wanted: NewTournament): Answer {
    const { store, environment, limits, access } = this.context;
    const id = (await limits.spend("tournaments", host)) ?? (await createTournament(store, environment, host, wanted));
    return id.ok ? access.read(host, id.value, "see-tournament") : id;
  }

  async copy(host: PlayerId, id: TournamentId): Answer {
    const read = await this.context.access.read(host, id, "copy");
    return read.ok ? this.create(host, copyOf(read.value.snapshot.state, this.context.environment.date())) : read;
  }

  async desk(host: PlayerId, id: TournamentId): Promise<Verdict<Desk>> {
    const read = await this.context.access.read(host, id, "see-desk");
    return read.ok ? ok(await deskView(read.value, this.context, nowIn(this.context))) : read;
  }

  async results(host: PlayerId, id: TournamentId, options: CsvOptions): Promise<Verdict<string>> {
    const read = await this.context.access.read(host, id, "see-results");
    return read.ok ? ok(resultsCsv(read.value.snapshot, options)) : read;
  }

  /** A whole round counts as one of the host's new games. */
  async startRound(host: PlayerId, id: TournamentId): Answer {
    const { limits, makers } = this.context;
    const limited = await limits.spend("games", host);
    return limited ?? this.command(host, id, "start-round", (snapshot) => judgeRound(snapshot, makers));
  }

  changeSettings(host: PlayerId, id: TournamentId, body: SettingsBody): Answer {
    return this.command(host, id, "change-settings", ({ state }) => judgeSettings(state, body, nowIn(this.context)));
  }

  async setStudents(host: PlayerId, id: TournamentId, students: readonly Student[]): Answer {
    const listed = await this.command(host, id, "set-class-list", ({ state }) =>
      append(...replaceList(state, students)),
    );
    if (listed.ok) await this.context.store.scrub();
    return listed;
  }

  changeEntrant(host: PlayerId, id: TournamentId, entrant: string, change: EntrantBody): Answer {
    const isAboutWho = change.name !== undefined || change.student !== undefined || change.released;
    return this.command(host, id, isAboutWho ? "change-identity" : "change-entrant", (snapshot) =>
      judgeEntrantChange(snapshot, entrant, change),
    );
  }

  async grid(host: PlayerId, id: TournamentId): Promise<Verdict<Grid>> {
    const read = await this.context.access.read(host, id, "see-everyones-homework");
    return read.ok ? gridView(read.value.snapshot) : read;
  }

  extend(host: PlayerId, id: TournamentId, student: string, deadline: number | null): Answer {
    return this.command(host, id, "extend", ({ state }) =>
      judgeExtension(state, student, deadline, this.context.environment.date()),
    );
  }

  reset(host: PlayerId, id: TournamentId, attempt: ResetBody): Answer {
    return this.command(host, id, "reset", ({ state }) => judgeReset(state, attempt));
  }

  decide(host: PlayerId, id: TournamentId, decision: DecisionBody): Answer {
    return this.command(host, id, "decide", (snapshot) => judgeDecision(snapshot, decision));
  }

  end(host: PlayerId, id: TournamentId, action: "end" | "delete" = "end"): Answer {
    return this.command(host, id, action, (snapshot) => {
      const { ended, rounds, setup } = snapshot.state;
      if (ended) return append();
      const instead = action === "end" && rounds.length > 0 ? formatOf(setup).onEnd?.(snapshot) : undefined;
      return instead ? append(...instead) : append({ type: "ended" });
    });
  }

  async delete(host: PlayerId, id: TournamentId): Promise<Verdict<object>> {
    const { store, writer } = this.context;
    const ended = await this.end(host, id, "delete");
    if (!ended.ok) return ended;
    await store.commit(deletionChange(id));
    // Reading it once more takes its names out of memory too.
    await writer.read(id);
    await writer.showNames(ended.value.snapshot.state.entrants);
    await store.scrub();
    return ok({});
  }

  /** A secret that makes whoever has it a host. It replaces the one before. */
  async newDeskKey(host: PlayerId, id: TournamentId): Promise<Verdict<{ key: string }>> {
    const key = newSecret(this.context.environment);
    const keyed = await this.command(host, id, "make-desk-key", () => append({ type: "keyed", hash: hashSecret(key) }));
    return keyed.ok ? ok({ key }) : keyed;
  }

  /** A secret that shows the projector's screen, and can do nothing else. It replaces the one before. */
  async newProjectorKey(host: PlayerId, id: TournamentId): Promise<Verdict<{ key: string }>> {
    const key = newSecret(this.context.environment);
    const keyed = await this.command(host, id, "make-projector-key", () => append({ type: "projector-keyed", key }));
    return keyed.ok ? ok({ key }) : keyed;
  }

  async addHost(player: PlayerId, id: TournamentId, key: string): Answer {
    const { writer, access } = this.context;
    const isWrong = ({ state }: Viewed["snapshot"]): boolean =>
      relationOf(state, player) !== "host" && hashSecret(key) !== state.keyHash;
    // Someone without the key hears only that, whoever they are.
    const read = await writer.read(id);
    if (read.ok && isWrong(read.value)) return WRONG_KEY;
    return access.change(player, id, "use-desk-key", (snapshot) => {
      if (isWrong(snapshot)) return WRONG_KEY;
      return snapshot.state.hosts.includes(player) ? append() : append({ type: "host-added", player });
    });
  }

  removeOtherHosts(host: PlayerId, id: TournamentId): Answer {
    return this.command(host, id, "remove-hosts", () => append({ type: "hosts-removed", kept: host }));
  }

  /** Answers only once the games have followed. If that is cut short, the sweep finishes it. */
  private async command(host: PlayerId, id: TournamentId, action: Action, judge: TournamentJudge): Answer {
    const { access, timers, writer } = this.context;
    const changed = await access.change(host, id, action, judge);
    if (!changed.ok) return changed;
    await timers.run(id);
    const read = await writer.read(id);
    return read.ok ? ok(viewedBy(host, read.value)) : read;
  }
}
