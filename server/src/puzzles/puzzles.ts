import { byRole } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { DailyProgress, PuzzleProgress } from "@bvs/shared/protocol/puzzle";
import type { Payload } from "@bvs/shared/protocol/socket";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import { oneOf, randomStream } from "@bvs/shared/random";
import { BANK } from "../deals/bank.ts";
import { botId } from "../games/bot-seats.ts";
import { dealt } from "../games/deal.ts";
import type { Setup } from "../games/events.ts";
import type { Games } from "../games/games.ts";
import { type Environment, randomUint32 } from "../runtime/environment.ts";
import type { PuzzleStore } from "../store/puzzle-store.ts";
import { dailyPuzzle, dayAt, streakOn } from "./daily.ts";
import { NEW_RATING, nearestTo, type Rating, ratingAfter } from "./rating.ts";

/** An attempt is an ordinary game against `perfect`. The rating and the streak are worked out from how those ended. */
export class Puzzles {
  constructor(
    private readonly store: PuzzleStore,
    private readonly games: Games,
    private readonly environment: Environment,
  ) {}

  async setup(player: PlayerId, puzzle: Puzzle, { zone, endEarly }: Payload<"challenge:start">): Promise<Setup> {
    const { id, role, goal } = puzzle;
    const today = zone === undefined ? undefined : dayAt(this.environment.date(), zone);
    const day = today && dailyPuzzle(today) === puzzle ? today : undefined;
    return {
      ...dealt(puzzle),
      clock: null,
      listed: false,
      match: null,
      seats: byRole((seat) => (seat === role ? player : botId("perfect"))),
      challenge: { id, role, goal, helped: false, rated: await this.isFirstAttempt(player, id), day, endEarly },
    };
  }

  async progress(player: PlayerId | null, zone: string): Promise<PuzzleProgress> {
    const attempts = player ? await this.store.firstAttempts(player) : [];
    const settled = attempts.filter(({ solved }) => solved !== null);
    let [before, now] = [NEW_RATING, NEW_RATING];
    for (const { rating, solved } of settled) [before, now] = [now, ratingAfter(now, rating, solved === 1)];

    const daily = await this.daily(player, zone);
    const open = attempts.find(({ solved, puzzle_id }) => solved === null && puzzle_id !== daily.id);
    const last = settled.at(-1);
    return {
      rating: Math.round(now.rating),
      deviation: Math.round(now.deviation),
      attempts: settled.length,
      solved: settled.filter(({ solved }) => solved === 1).length,
      last: last ? { game: last.game_id, change: Math.round(now.rating) - Math.round(before.rating) } : null,
      next: open
        ? { id: open.puzzle_id, game: open.game_id }
        : { id: (await this.choose(player, now, daily.id)).id, game: null },
      daily,
    };
  }

  /** An attempt in which nothing was played or asked does not use up the first. */
  private async isFirstAttempt(player: PlayerId, puzzle: string): Promise<boolean> {
    const earlier = (await this.store.firstAttempts(player)).find(({ puzzle_id }) => puzzle_id === puzzle);
    if (!earlier || earlier.solved !== null) return !earlier;
    const found = await this.games.find(earlier.game_id);
    return found.ok && found.value.game.moves.length === found.value.game.start && !found.value.game.challenge?.helped;
  }

  /** The same until the player has seen another, so that asking again is no way to skip one. */
  private async choose(player: PlayerId | null, rating: Rating, daily: string): Promise<Puzzle> {
    const seen = await this.store.timesSeen(player ? [player] : []);
    const unseen = BANK.filter(({ id }) => id !== daily && !seen.has(id));
    // Once the bank is used up nothing is rated any more, and any puzzle will do.
    if (unseen.length === 0) return BANK[randomUint32(this.environment) % BANK.length] as Puzzle;
    const nearest = nearestTo(rating, unseen);
    return oneOf(nearest, randomStream(seen.size, player ?? ""));
  }

  private async daily(player: PlayerId | null, zone: string): Promise<DailyProgress> {
    const day = dayAt(this.environment.date(), zone);
    const days = player ? await this.store.days(player) : [];
    const today = days.find((row) => row.day === day);
    const solvedDays = days.filter(({ solved }) => solved === 1).map((row) => row.day);
    const { id, level } = dailyPuzzle(day);
    return {
      day,
      id,
      level,
      game: today?.game_id ?? null,
      tries: today?.tries ?? 0,
      solved: today?.solved === 1,
      streak: streakOn(day, solvedDays),
    };
  }
}
