import { type GameId, hasEnded } from "@bvs/shared/protocol/game";
import { ok } from "@bvs/shared/result";
import { type Change, type Commit, together } from "../store/committer.ts";
import type { GameContext } from "./cached-game.ts";
import type { GameWriter } from "./game-writer.ts";
import type { Games } from "./games.ts";
import { NOTHING_NEW } from "./judge.ts";
import { eventsToObey, type Orders } from "./orders.ts";

/** Carries out orders on games. */
export class OrderedGames {
  constructor(
    private readonly games: Games,
    private readonly writer: GameWriter,
    private readonly context: GameContext,
  ) {}

  async enforce(id: GameId, orders: Orders): Promise<void> {
    await this.games.act(id, (state) => {
      const events = eventsToObey(state, orders);
      return events.length > 0 ? ok({ type: "several", events }) : NOTHING_NEW;
    });
  }

  /**
   * Commits `change` and the orders together, so that no move can come between them. It is lost if one of the games
   * has ended or moved meanwhile: the orders were given for games that go on.
   */
  async commitWith(change: Change, orders: ReadonlyMap<GameId, Orders>): Promise<Commit> {
    const { store, cluster } = this.context;
    const changes = new Map<GameId, Change>();
    for (const [id, order] of orders) {
      const game = await this.games.act(id, () => NOTHING_NEW);
      if (!game.ok || hasEnded(game.value.state)) return "lost";
      const { state } = game.value;
      const events = eventsToObey(state, order);
      if (events.length > 0) changes.set(id, this.writer.draftEvents(state, events));
    }
    try {
      return await store.commit(together(change, ...changes.values()));
    } finally {
      // Whatever came of it, the games' audiences hear what the store now holds. A look that fails is tried again.
      cluster.outbox?.grown.push(...changes.keys());
      await Promise.allSettled([...changes.keys()].map((id) => this.games.act(id, () => NOTHING_NEW)));
    }
  }
}
