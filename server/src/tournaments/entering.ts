import type { Verdict } from "@bvs/shared/protocol/errors";
import type { GameId } from "@bvs/shared/protocol/game";
import type { Player, PlayerId } from "@bvs/shared/protocol/player";
import type { Door, Entry, TournamentId, TournamentListing } from "@bvs/shared/protocol/tournament";
import type { JoinBody } from "@bvs/shared/protocol/tournament-schemas";
import { fail, ok } from "@bvs/shared/result";
import { isInCodeAlphabet } from "@bvs/shared/tournament/code";
import type { Limits } from "../players/limits.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";
import type { Store } from "../store/store.ts";
import type { Access, Viewed } from "./access.ts";
import { append } from "./append.ts";
import { doorOf, judgeJoin, judgeNotMe } from "./commands/admission.ts";
import { endLeavingOut, leave } from "./commands/attendance.ts";
import { judgeStage, stageFor } from "./commands/start-round.ts";
import type { Reviewer } from "./debrief/reviewer.ts";
import { type Entrant, entrantOf } from "./entrant.ts";
import type { GameMakers } from "./formats/format.ts";
import { nowIn } from "./now.ts";
import { statusOf } from "./progress.ts";
import type { Snapshot } from "./snapshot.ts";
import { entryView } from "./views/entry.ts";

interface Context {
  readonly access: Access;
  readonly makers: GameMakers;
  readonly limits: Limits;
  readonly reviewer: Reviewer;
  readonly uptime: Uptime;
  readonly store: Store;
  readonly environment: Environment;
}

/** For a caller whom the permission table has found to be an entrant. */
function ownEntrant({ state }: Snapshot, player: PlayerId): Entrant {
  return entrantOf(state, player) as Entrant;
}

/** What students, and their programs, can do with a tournament. */
export class Entering {
  constructor(private readonly context: Context) {}

  mine(player: PlayerId): Promise<TournamentListing[]> {
    return this.context.store.tournaments.ofPlayer(player);
  }

  async door(player: Player, code: string): Promise<Verdict<Door>> {
    const id = await this.withCode(player.id, code);
    const read = id.ok ? await this.context.access.read(player.id, id.value, "see-door") : id;
    return read.ok ? ok(doorOf(read.value.snapshot, player)) : read;
  }

  async join(player: Player, request: JoinBody): Promise<Verdict<Viewed>> {
    const id = await this.withCode(player.id, request.code);
    if (!id.ok) return id;
    return this.context.access.change(player.id, id.value, "join", (snapshot) => judgeJoin(snapshot, player, request));
  }

  find(player: PlayerId, id: TournamentId): Promise<Verdict<Viewed>> {
    return this.context.access.read(player, id, "see-tournament");
  }

  async entry(player: PlayerId, id: TournamentId): Promise<Verdict<Entry>> {
    const read = await this.context.access.read(player, id, "see-own-entry");
    if (!read.ok) return read;
    this.context.reviewer.catchUp(read.value.snapshot);
    return ok(entryView(read.value, ownEntrant(read.value.snapshot, player), nowIn(this.context)));
  }

  /** A program has no button to press, and says that it is back by connecting. */
  async programConnected(player: PlayerId): Promise<void> {
    const { store, access } = this.context;
    for (const id of await store.tournaments.withMissedGames(player)) {
      await access.change(player, id, "say-back", (snapshot) =>
        statusOf(snapshot) === "finished" ? append() : append(...endLeavingOut(snapshot, ownEntrant(snapshot, player))),
      );
    }
  }

  withdraw(player: PlayerId, id: TournamentId): Promise<Verdict<Viewed>> {
    return this.context.access.change(player, id, "withdraw", (snapshot) =>
      append(...leave(snapshot, ownEntrant(snapshot, player), "withdrawn")),
    );
  }

  /** `left` says whether the caller is out, and can pick again. Otherwise the host has been asked. */
  async sayNotMe(player: PlayerId, id: TournamentId): Promise<Verdict<{ left: boolean }>> {
    const said = await this.context.access.change(player, id, "say-not-me", (snapshot) =>
      judgeNotMe(snapshot, ownEntrant(snapshot, player)),
    );
    return said.ok ? ok({ left: !entrantOf(said.value.snapshot.state, player) }) : said;
  }

  /** Without a stage: the first that is not over. */
  async startStage(player: PlayerId, id: TournamentId, wanted: number | undefined): Promise<Verdict<{ id: GameId }>> {
    const { access, makers, limits, environment } = this.context;
    let game: GameId | undefined;
    const started = await access.change(player, id, "start-game", async (snapshot) => {
      const entrant = ownEntrant(snapshot, player);
      const stage = stageFor(snapshot, entrant, wanted);
      const judged = judgeStage(snapshot, entrant, stage, makers, environment.date());
      const draft = judged.ok ? judged.value?.games?.[0] : undefined;
      game = draft?.id ?? entrant.stages[stage];
      return (draft && (await limits.newGame(player))) ?? judged;
    });
    return started.ok ? ok({ id: game as GameId }) : started;
  }

  /** Only wrong codes count, and by player, so one student's guessing shuts nobody else out. */
  private async withCode(player: PlayerId, code: string): Promise<Verdict<TournamentId>> {
    const { limits, store } = this.context;
    const limited = await limits.spend("guesses", player);
    if (limited) return limited;
    const id = isInCodeAlphabet(code) ? await store.tournaments.withCode(code) : undefined;
    if (!id) return fail("not-found", "No tournament has that code. Check it against the teacher's screen.");
    await limits.refund("guesses", player);
    return ok(id);
  }
}
