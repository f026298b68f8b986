import { balanced } from "../bots/balanced.ts";
import { nemesis } from "../bots/nemesis.ts";
import { playLegal } from "../game/play.ts";
import { lastOffer, openServers, type Position, score, turn } from "../game/position.ts";
import { type Alpha, capacity, type Move } from "../game/rules.ts";
import { ascending } from "../lists.ts";
import { attempt, Budget } from "./budget.ts";
import { MAX_CORE_SERVERS, type TabledCore } from "./core.ts";
import { bitsOf, coreOf, type Reduced, reduce, serversOf } from "./reduce.ts";
import { Memory, Search } from "./search.ts";

/** A solver with the default budget takes any position in which at most this many servers matter, free of charge. */
export const EXACT_SERVERS = 13;
const DEFAULT_STEPS = 100_000_000;

interface Solution {
  readonly value: number;
  move(): Move;
}

/** Best play, exactly. Keep one for a whole game: later positions reuse what earlier ones proved. */
export class Solver {
  private readonly memories = new Map<Alpha, Memory>();
  private readonly budget: Budget;
  private readonly smallBudget: Budget;

  /** `steps` is for the solver's whole life, and for positions of every size. */
  constructor(steps?: number) {
    this.budget = new Budget(steps ?? DEFAULT_STEPS);
    this.smallBudget = steps === undefined ? new Budget(Number.POSITIVE_INFINITY) : this.budget;
  }

  /** The final score under best play; null if the budget does not reach. */
  value(position: Position): number | null {
    return turn(position) === null ? score(position) : (this.solve(position)?.value ?? null);
  }

  /** A best move where the budget reaches, and the optimal bot's elsewhere. */
  move(position: Position): Move {
    return this.bestMove(position) ?? botMove(position);
  }

  /** Null if the budget does not reach. */
  bestMove(position: Position): Move | null {
    const solution = this.solve(position);
    if (!solution) return null;
    const best = attempt(solution.move);
    const natural = botMove(position);
    // Of several best moves, the bot's is the one that a person can follow.
    if (this.value(playLegal(position, natural)) === solution.value) return natural;
    return best && ascending(best);
  }

  private solve(position: Position): Solution | null {
    const reduced = reduce(position);
    if (reduced.servers.length > MAX_CORE_SERVERS) return null;
    const { alpha } = position.rules;
    const budget = reduced.servers.length <= EXACT_SERVERS ? this.smallBudget : this.budget;
    const memory = this.memories.get(alpha) ?? new Memory();
    this.memories.set(alpha, memory);
    const search = new Search(capacity(alpha), budget, memory);
    const best = turn(position) === "builder" ? bestOffer : bestAssignment;
    return attempt(() => best(position, reduced, coreOf(position, reduced, budget), search));
  }
}

function botMove(position: Position): Move {
  return turn(position) === "builder" ? nemesis(position) : balanced(position);
}

function bestOffer(position: Position, reduced: Reduced, core: TabledCore, search: Search): Solution {
  const gain = search.gain(core);
  return {
    value: score(position) + gain,
    // With nothing left to gain, the dead servers alone starve every task to come.
    move: () =>
      gain === 0
        ? openServers(position).filter((server) => reduced.dead.includes(server))
        : serversOf(reduced, search.refutation(core, gain + 1) ?? 0),
  };
}

function bestAssignment(position: Position, reduced: Reduced, core: TabledCore, search: Search): Solution {
  const { taken, gain } = search.bestReply(core, bitsOf(reduced, lastOffer(position)));
  return { value: score(position) + (taken === 0 ? 0 : 1) + gain, move: () => serversOf(reduced, taken) };
}
