import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { OwedWork } from "../../event-log/owed-work.ts";
import type { GameCache } from "../../games/game-cache.ts";
import type { Environment } from "../../runtime/environment.ts";
import type { Store } from "../../store/store.ts";
import { findingsChange } from "../../store/tournament-store.ts";
import type { Snapshot, TournamentGame } from "../snapshot.ts";
import type { TournamentWriter } from "../tournament-writer.ts";
import { type Findings, NO_FINDINGS, type PlayedGame } from "./findings.ts";
import { unreviewedGames } from "./scope.ts";

/** Findings are stored in batches of this many, or of what was found in this long. */
const BATCH = 40;
const BATCH_MS = 1000;

export type FindSlips = (game: PlayedGame) => Promise<Findings>;

interface Context {
  readonly writer: TournamentWriter;
  readonly gameCache: GameCache;
  readonly findSlips: FindSlips;
  readonly store: Store;
  readonly environment: Environment;
}

/** Reviews the games of the rounds that have ended. Each tournament asks for one at a time, so that they take turns. */
export class Reviewer {
  private readonly work: OwedWork;

  constructor(private readonly context: Context) {
    const { time, log } = context.environment;
    const onFailure = (tournament: TournamentId, err: unknown): void =>
      log.error({ err, tournament }, "reviews failed");
    this.work = new OwedWork({ run: (id) => this.reviewBatch(id), onFailure }, time);
  }

  /** Starts on whatever is still to be reviewed, and says whether there is any. */
  catchUp(snapshot: Snapshot): boolean {
    const isBehind = unreviewedGames(snapshot, 1).length > 0;
    if (isBehind) this.work.runAfter(snapshot.state.id, 0);
    return isBehind;
  }

  stop(): void {
    this.work.stop();
  }

  private async reviewBatch(id: TournamentId): Promise<number | null> {
    const { writer, store, environment } = this.context;
    const read = await writer.read(id);
    const until = environment.time.now() + BATCH_MS;
    const found = new Map<string, string>();
    for (const game of read.ok ? unreviewedGames(read.value, BATCH) : []) {
      found.set(game.id, JSON.stringify(await this.review(game)));
      if (environment.time.now() > until) break;
    }
    if (found.size === 0) return null;
    await store.commit(findingsChange(id, found));
    return 0;
  }

  private async review({ id, rules }: TournamentGame): Promise<Findings> {
    const { gameCache, findSlips, environment } = this.context;
    const game = await gameCache.open(id);
    // Another server may have stored its last moves.
    await game?.queue.run(() => game.catchUp());
    const [moves, start] = [game?.state.position.moves ?? [], game?.state.setup.moves?.length ?? 0];
    if (moves.length <= start) return NO_FINDINGS;
    return findSlips({ rules, moves, start }).catch((err) => {
      environment.log.error({ err, game: id }, "a game could not be reviewed");
      return NO_FINDINGS;
    });
  }
}
