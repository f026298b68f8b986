import type { Role } from "@bvs/shared/game/rules";
import type { PlayerId } from "@bvs/shared/protocol/player";
import type { Level, Puzzle } from "@bvs/shared/puzzles/puzzle";
import { type Environment, randomUint32 } from "../runtime/environment.ts";
import type { PuzzleStore } from "../store/puzzle-store.ts";
import { puzzlesOf } from "./bank.ts";

/** Draws the positions that games start from. */
export class Dealer {
  constructor(
    private readonly store: PuzzleStore,
    private readonly environment: Environment,
  ) {}

  /** One that none of the players has seen, or failing that one that the fewest have. `role` has the hard side. */
  async draw(level: Level, players: readonly PlayerId[], role?: Role): Promise<Puzzle> {
    const seenBy = await this.store.timesSeen(players);
    const puzzles = puzzlesOf(level, role);
    const fewest = Math.min(...puzzles.map(({ id }) => seenBy.get(id) ?? 0));
    const fresh = puzzles.filter(({ id }) => (seenBy.get(id) ?? 0) === fewest);
    return fresh[randomUint32(this.environment) % fresh.length] as Puzzle;
  }
}
