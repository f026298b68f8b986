import type { Verdict } from "@bvs/shared/protocol/errors";
import type { GameId } from "@bvs/shared/protocol/game";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import type { Door, Entry, Tournament, TournamentId, TournamentListing } from "@bvs/shared/protocol/tournament";
import type { JoinBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail, ok } from "@bvs/shared/result";
import { CODE_ALPHABET } from "@bvs/shared/tournament/code";
import type { Limits } from "../players/limits.ts";
import { doorOf, judgeEntry } from "./admission.ts";
import type { TournamentContext } from "./hosting.ts";
import { type Progress, stageGames } from "./progress.ts";
import { entrantOf } from "./state.ts";
import { entryView, tournamentView } from "./view.ts";

const OUTSIDER = fail("forbidden", "Only the host and the entrants can see this tournament. Join it with its code.");

/** What students, and their programs, can do with a tournament. */
export class Entering {
  constructor(
    private readonly context: TournamentContext,
    private readonly limits: Limits,
  ) {}

  mine(player: PlayerId): Promise<TournamentListing[]> {
    return this.context.store.tournaments.ofPlayer(player);
  }

  async door(player: Player, code: string): Promise<Verdict<Door>> {
    const id = await this.withCode(player.id, code);
    const read = id.ok ? await this.context.halls.read(id.value) : id;
    return read.ok ? ok(doorOf(read.value, player)) : read;
  }

  async join(player: Player, request: JoinBody): Promise<Verdict<{ tournament: Tournament }>> {
    const id = await this.withCode(player.id, request.code);
    if (!id.ok) return id;
    const joined = await this.context.halls.settle(id.value, (progress) => judgeEntry(progress, player, request));
    if (!joined.ok) return joined;
    // A seat that was taken back has games to follow it.
    if (request.place?.startsWith("seat")) await this.context.steward.tend(id.value);
    return this.view(player.id, joined.value);
  }

  async find(player: PlayerId, id: TournamentId): Promise<Verdict<{ tournament: Tournament }>> {
    const read = await this.context.halls.read(id);
    return read.ok ? this.view(player, read.value) : read;
  }

  async entry(player: PlayerId, id: TournamentId): Promise<Verdict<Entry>> {
    const read = await this.context.halls.read(id);
    if (!read.ok) return read;
    const entrant = entrantOf(read.value.state, player);
    return entrant ? ok(entryView(read.value, entrant, this.context.environment.date())) : OUTSIDER;
  }

  /** Without a stage: the first that is not over. */
  async startStage(player: PlayerId, id: TournamentId, wanted: number | undefined): Promise<Verdict<{ id: GameId }>> {
    let stage = 0;
    const started = await this.context.halls.settle(id, (progress) => {
      const entrant = entrantOf(progress.state, player);
      stage =
        wanted ?? (entrant ? stageGames(progress.state, progress.games, entrant).findIndex((game) => !game?.ended) : 0);
      return this.context.starter.stage(progress, player, stage);
    });
    return started.ok ? ok({ id: entrantOf(started.value.state, player)?.stages[stage] as GameId }) : started;
  }

  private view(player: PlayerId, progress: Progress): Verdict<{ tournament: Tournament }> {
    const isHost = progress.state.hosts.includes(player);
    const status = entrantOf(progress.state, player)?.status ?? "removed";
    if (!isHost && status === "removed") return OUTSIDER;
    return ok({ tournament: tournamentView(progress, isHost ? "host" : "entrant", this.context.environment.date()) });
  }

  /** Only wrong codes count, and by player, so one student's guessing shuts nobody else out. */
  private async withCode(player: PlayerId, code: string): Promise<Verdict<TournamentId>> {
    const limited = await this.limits.spend("guesses", player);
    if (limited) return limited;
    const id = [...code].every((sign) => CODE_ALPHABET.includes(sign))
      ? await this.context.store.tournaments.withCode(code)
      : undefined;
    if (!id) return fail("not-found", "No tournament has that code. Check it against the teacher's screen.");
    await this.limits.refund("guesses", player);
    return ok(id);
  }
}
