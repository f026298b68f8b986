import type { Role } from "@bvs/shared/game/rules";
import { groupBy } from "@bvs/shared/lists";
import type { PlayerId } from "@bvs/shared/protocol/player";
import { LEVELS, type Level, type Puzzle } from "@bvs/shared/puzzles/puzzle";
import { randomStream, shuffled } from "@bvs/shared/random";
import { type Environment, randomUint32 } from "../runtime/environment.ts";
import { seenChange } from "../store/puzzle-store.ts";
import type { Store } from "../store/store.ts";
import { puzzlesOf } from "./bank.ts";

/** How many deals of a level are in play together. */
const PACK = 5;

export interface Table {
  readonly level: Level;
  readonly players: readonly PlayerId[];
}

/** Draws the positions that games start from. */
export class Dealer {
  constructor(
    private readonly store: Store,
    private readonly environment: Environment,
  ) {}

  /** One that none of the players has seen, or failing that one that the fewest have. `role` has the hard side. */
  async draw(level: Level, players: readonly PlayerId[], role?: Role): Promise<Puzzle> {
    const seenBy = await this.store.puzzles.timesSeen(players);
    const fresh = withLeast(puzzlesOf(level, role), ({ id }) => seenBy.get(id) ?? 0);
    return fresh[randomUint32(this.environment) % fresh.length] as Puzzle;
  }

  /** One to practise on, which counts as seen, and so is not dealt to the player afterwards. */
  async show(level: Level, player: PlayerId): Promise<Puzzle> {
    const puzzle = await this.draw(level, [player]);
    await this.store.commit(seenChange([player], puzzle.id));
    return puzzle;
  }

  /**
   * Draws for each table from the first few in an order that `seed` fixes, so that many players meet each
   * deal and can discuss it afterwards. Of those, it is the one that has been `dealt` least.
   */
  async drawFromPack(seed: number, tables: readonly Table[], dealt: readonly string[]): Promise<Puzzle[]> {
    const seen = await this.store.puzzles.seen(tables.flatMap(({ players }) => players));
    const orders = new Map(
      LEVELS.map((level) => [level, shuffled(puzzlesOf(level), randomStream(seed, "pack", level))]),
    );
    const times = new Map([...groupBy(dealt, (id) => id)].map(([id, { length }]) => [id, length]));
    return tables.map(({ level, players }) => {
      const seenAtTable = ({ id }: Puzzle): number => players.filter((player) => seen.get(player)?.has(id)).length;
      const pack = withLeast(orders.get(level) ?? [], seenAtTable).slice(0, PACK);
      const deal = withLeast(pack, ({ id }) => times.get(id) ?? 0)[0] as Puzzle;
      times.set(deal.id, (times.get(deal.id) ?? 0) + 1);
      return deal;
    });
  }
}

function withLeast(puzzles: readonly Puzzle[], count: (puzzle: Puzzle) => number): Puzzle[] {
  const counts = puzzles.map(count);
  const least = Math.min(...counts);
  return puzzles.filter((_, index) => counts[index] === least);
}
