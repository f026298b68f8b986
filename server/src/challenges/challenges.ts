import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { goalOf } from "@bvs/shared/challenges/goal";
import { type Challenge, challengeWithId, LADDER } from "@bvs/shared/challenges/ladder";
import { byRole, type Move } from "@bvs/shared/game/rules";
import type { ChallengeProgress } from "@bvs/shared/protocol/challenge";
import type { Verdict } from "@bvs/shared/protocol/errors";
import { roleOf } from "@bvs/shared/protocol/game";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Payload } from "@bvs/shared/protocol/socket";
import { fail, ok } from "@bvs/shared/result";
import { botId } from "../games/bot-seats.ts";
import type { Setup } from "../games/events.ts";
import type { Games } from "../games/games.ts";
import type { PlayerStore } from "../store/player-store.ts";

type Start = Payload<"challenge:start">;

/** An attempt is an ordinary game against a bot. Its pass is stored with its last move. */
export class Challenges {
  private readonly goals = new Map<string, number>();

  constructor(
    private readonly store: PlayerStore,
    private readonly games: Games,
  ) {}

  async progress(player: PlayerId | null): Promise<ChallengeProgress[]> {
    const passes = player ? await this.store.passes(player) : [];
    return LADDER.map((challenge) => {
      const mine = passes.filter(({ challenge_id }) => challenge_id === challenge.id);
      const pass = mine.some(({ helped }) => !helped) ? "alone" : mine.length > 0 ? "helped" : null;
      return { id: challenge.id, goal: this.goal(challenge), pass };
    });
  }

  async setup(player: PlayerId, { id, retry }: Start): Promise<Verdict<Setup>> {
    const challenge = challengeWithId(id);
    if (!challenge) return fail("not-found", "There is no such challenge.");
    const moves = retry ? await this.movesToRetry(player, challenge, retry) : ok(challenge.moves);
    if (!moves.ok) return moves;
    return ok({
      rules: challenge.rules,
      clock: null,
      listed: false,
      match: null,
      seats: byRole((role) => (role === challenge.role ? player : botId(DEFAULT_BOTS[role]))),
      moves: moves.value,
      challenge: { id, role: challenge.role, goal: this.goal(challenge), helped: Boolean(retry) },
    });
  }

  private async movesToRetry(
    player: PlayerId,
    challenge: Challenge,
    retry: NonNullable<Start["retry"]>,
  ): Promise<Verdict<Move[]>> {
    const found = await this.games.find(retry.game);
    if (!found.ok) return found;
    const { game } = found.value;
    if (game.challenge?.id !== challenge.id || !roleOf(game.players, player)) {
      return fail("forbidden", "Only your own attempt at this challenge can be retried.");
    }
    const first = challenge.moves?.length ?? 0;
    if (retry.ply < first || retry.ply >= game.moves.length)
      return fail("bad-request", "That attempt has no move of its own at that ply.");
    return ok(game.moves.slice(0, retry.ply));
  }

  private goal(challenge: Challenge): number {
    const goal = this.goals.get(challenge.id) ?? goalOf(challenge);
    this.goals.set(challenge.id, goal);
    return goal;
  }
}
