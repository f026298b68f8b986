import type { BotName } from "@bvs/shared/bots/names";
import type { Position } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { GameId } from "@bvs/shared/protocol/game";
import type { PuzzleInPlay } from "@bvs/shared/puzzles/ending";
import { OwedWork, RETRY_MS } from "../event-log/owed-work.ts";
import type { Environment } from "../runtime/environment.ts";
import { botId } from "./bot-seats.ts";
import type { CachedGame, GameContext } from "./cached-game.ts";
import { dueAt } from "./deadlines.ts";
import type { GameCache } from "./game-cache.ts";
import type { GameWriter } from "./game-writer.ts";
import { judgeEarlyEnd, judgeMove, NOTHING_NEW } from "./judge.ts";
import { botToMove } from "./state.ts";

type Thinker = (bot: BotName, position: Position, seed: number) => Promise<Move>;

/** What takes too long for the event loop. */
export interface Thinkers {
  readonly think: Thinker;
  readonly restIfDecided: (puzzle: PuzzleInPlay) => Promise<readonly Move[] | null>;
}

/** The sweep leaves this long to the timer of whichever process made the last move. */
const SWEEP_PATIENCE_MS = 500;

/** Does what the server owes its games: bots' moves and deadlines. Timers make it prompt; the sweep makes it sure. */
export class GameTimers {
  private readonly work: OwedWork;

  constructor(
    private readonly cache: GameCache,
    private readonly writer: GameWriter,
    private readonly thinkers: Thinkers,
    private readonly context: GameContext,
    { time, log }: Environment,
  ) {
    // While the store is down every game fails, and the heartbeat has said so.
    const onFailure = (game: GameId, err: unknown): unknown =>
      context.uptime.isRunning() && log.error({ err, game }, "owed work failed");
    this.work = new OwedWork({ run: (id) => this.run(id), onFailure }, time);
  }

  /** Call it whenever a game may have changed. */
  schedule(game: CachedGame): void {
    this.work.runAfter(game.id, this.dueInMs(game));
  }

  /** After a failure nobody knows whether the append was stored, so look again until the store answers. */
  retry(id: GameId): void {
    this.work.runAfter(id, RETRY_MS);
  }

  sweep(): Promise<void> {
    const { store, uptime } = this.context;
    for (const id of this.cache.evictIdle()) this.work.runAfter(id, null);
    return this.work.sweep((limit) => store.games.due(uptime.now() - SWEEP_PATIENCE_MS, limit));
  }

  stop(): void {
    this.work.stop();
  }

  private dueInMs({ state }: CachedGame): number | null {
    const { uptime } = this.context;
    const due = dueAt(state);
    // While uptime stands still, a deadline a moment away would otherwise be tried without pause.
    return due === null ? null : Math.max(due - uptime.now(), uptime.isRunning() ? 0 : RETRY_MS);
  }

  private async run(id: GameId): Promise<number | null> {
    const game = await this.cache.open(id);
    if (!game) return null;
    await this.writer.settle(game, () => NOTHING_NEW);
    await this.playBot(game);
    return this.dueInMs(game);
  }

  private async playBot(game: CachedGame): Promise<void> {
    const { state } = game;
    const bot = botToMove(state);
    if (!bot || (dueAt(state) ?? 0) > this.context.uptime.now()) return;
    const { position, seed, setup } = state;
    const ply = position.moves.length;
    const puzzle = setup.challenge?.endEarly && ply > (setup.moves?.length ?? 0) ? setup.challenge : null;
    const rest =
      puzzle && (await this.thinkers.restIfDecided({ position, seed, role: puzzle.role, goal: puzzle.goal }));
    if (rest) {
      await this.writer.settle(game, (latest) => judgeEarlyEnd(latest, ply, rest));
      return;
    }
    const servers = await this.thinkers.think(bot, position, seed);
    const verdict = await this.writer.settle(game, (latest) => judgeMove(latest, botId(bot), ply, servers));
    if (!verdict.ok && game.state === state) throw new Error(`${bot} moved illegally: ${verdict.error.message}`);
  }
}
