import type { TournamentId } from "@bvs/shared/protocol/tournament";
import { OwedWork } from "../event-log/owed-work.ts";
import type { OrderedGames } from "../games/ordered-games.ts";
import { eventsToObey } from "../games/orders.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Store } from "../store/store.ts";
import { dueChange } from "../store/tournament-store.ts";
import { append, type Judged } from "./append.ts";
import type { CachedTournament, TournamentCache } from "./cached-tournament.ts";
import { followClass } from "./commands/follow-class.ts";
import { judgeRound, whyNoRound } from "./commands/start-round.ts";
import { lastDeadline, nextDeadline } from "./deadlines.ts";
import type { Reviewer } from "./debrief/reviewer.ts";
import type { GameMakers } from "./formats/format.ts";
import { formatOf } from "./formats/formats.ts";
import { ordersFor } from "./game-orders.ts";
import { statusOf } from "./progress.ts";
import { liveGames, type Snapshot } from "./snapshot.ts";
import { storedSummary } from "./summaries.ts";
import type { TournamentWriter } from "./tournament-writer.ts";

/** Time to read a round's result, where rounds start by themselves. */
export const BETWEEN_ROUNDS_MS = 20_000;
/** How often a round that pairs as it goes is looked at. Who is online changes no row that a sweep would find. */
export const LOOK_FOR_PAIRS_MS = 200;
/** For how long a decision in the last round can be undone with its games intact. */
const LAST_UNDO_MS = 60 * 60_000;

interface Context {
  readonly cache: TournamentCache;
  readonly writer: TournamentWriter;
  readonly makers: GameMakers;
  readonly orderedGames: OrderedGames;
  readonly reviewer: Reviewer;
  readonly store: Store;
  readonly environment: Environment;
}

/** Does what the server owes its tournaments: deadlines, new rounds and matches, reviews, and following the class and the host. */
export class TournamentTimers {
  private readonly work: OwedWork;
  /** Those that are stored as due at once, which need not be written at every look. */
  private readonly stillDue = new WeakSet<Snapshot>();

  constructor(private readonly context: Context) {
    const { time, log } = context.environment;
    const onFailure = (tournament: TournamentId, err: unknown): void =>
      log.error({ err, tournament }, "owed work failed");
    this.work = new OwedWork({ run: (id) => this.run(id).then(() => null), onFailure }, time);
  }

  sweep(): Promise<void> {
    const { cache, store, environment } = this.context;
    cache.evictIdle();
    return this.work.sweep((limit) => store.tournaments.due(environment.date(), limit));
  }

  stop(): void {
    this.work.stop();
  }

  /** Safe to run at any time, and on several servers at once. */
  async run(id: TournamentId): Promise<void> {
    await this.context.writer.settle(id, (snapshot) => this.owed(snapshot));
    const tournament = await this.context.cache.open(id);
    await tournament?.queue.run(() => this.finish(tournament));
  }

  /** Brings the games in line, and says when to come back. */
  private async finish(tournament: CachedTournament): Promise<void> {
    const { id, state: snapshot } = tournament;
    if (!snapshot) return;
    const { reviewer, store } = this.context;
    await this.checkGames(tournament, snapshot);
    if (pairsAsItGoes(snapshot)) this.work.runAfter(id, LOOK_FOR_PAIRS_MS);
    const due = reviewer.catchUp(snapshot) ? 0 : nextDue(snapshot);
    if (due === 0 && this.stillDue.has(snapshot)) return;
    await store.commit(dueChange(id, snapshot.stamp, due, storedSummary(snapshot)));
    if (due === 0) this.stillDue.add(snapshot);
  }

  private async checkGames({ unchecked }: CachedTournament, snapshot: Snapshot): Promise<void> {
    const { orderedGames } = this.context;
    const checks = [...unchecked.values()].map(async (game) => {
      unchecked.delete(game.id);
      const orders = ordersFor(snapshot.state, game);
      if (eventsToObey(game, orders).length === 0) return;
      await orderedGames.enforce(game.id, orders).catch((error) => {
        if (!unchecked.has(game.id)) unchecked.set(game.id, game);
        throw error;
      });
    });
    for (const check of await Promise.allSettled(checks)) if (check.status === "rejected") throw check.reason;
  }

  private owed(snapshot: Snapshot): Judged | Promise<Judged> {
    const { nextRoundAt } = snapshot.state;
    const now = this.context.environment.date();
    const followed = followClass(snapshot);
    if (followed.length > 0) return append(...followed);
    if ((closingTime(snapshot) ?? Number.POSITIVE_INFINITY) <= now) return append({ type: "ended" });
    if ((nextDeadline(snapshot.state) ?? Number.POSITIVE_INFINITY) <= now)
      return append({ type: "deadline-passed", until: now });
    if (pairsAsItGoes(snapshot))
      return formatOf(snapshot.state.setup).duringRound?.(snapshot, this.context.makers) ?? append();
    if (!startsByItself(snapshot))
      return nextRoundAt === null ? append() : append({ type: "counted-down", until: null });
    if (nextRoundAt === null) return append({ type: "counted-down", until: now + BETWEEN_ROUNDS_MS });
    return nextRoundAt <= now ? judgeRound(snapshot, this.context.makers) : append();
  }
}

function pairsAsItGoes(snapshot: Snapshot): boolean {
  const { setup, switches } = snapshot.state;
  return Boolean(formatOf(setup).duringRound) && !switches.paused && statusOf(snapshot) === "running";
}

/** The next round waits for a debrief that is under way. */
function startsByItself(snapshot: Snapshot): boolean {
  const { switches, topic } = snapshot.state;
  return switches.autoStart && !topic && statusOf(snapshot) === "running" && !whyNoRound(snapshot);
}

function closingTime(snapshot: Snapshot): number | null {
  const { ended, lastEventAt } = snapshot.state;
  if (ended) return null;
  const hasHeldGames = statusOf(snapshot) === "finished" && liveGames(snapshot).length > 0;
  return hasHeldGames ? lastEventAt + LAST_UNDO_MS : lastDeadline(snapshot.state);
}

function nextDue(snapshot: Snapshot): number | null {
  if (followClass(snapshot).length > 0 || pairsAsItGoes(snapshot)) return 0;
  if (startsByItself(snapshot)) return snapshot.state.nextRoundAt ?? 0;
  return nextDeadline(snapshot.state) ?? closingTime(snapshot);
}
