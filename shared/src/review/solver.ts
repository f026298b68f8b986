import { balanced } from "../bots/balanced.ts";
import { nemesis } from "../bots/nemesis.ts";
import { playLegal } from "../game/play.ts";
import { lastOffer, openServers, type Position, score, turn } from "../game/position.ts";
import { type Alpha, capacity, type Move } from "../game/rules.ts";
import { ascending } from "../lists.ts";
import { attempt, Budget } from "./budget.ts";
import { afterRound, type TabledCore } from "./core.ts";
import { MAX_CORE_SERVERS } from "./ranks.ts";
import { bitsOf, coreOf, type Reduced, reduce, serversOf } from "./reduce.ts";
import { type Memory, Search } from "./search.ts";

/** A solver with the default budget takes any position in which at most this many servers matter, free of charge. */
export const EXACT_SERVERS = 13;
const DEFAULT_STEPS = 100_000_000;
/** With so few replies, this many solve nearly every game on Figure 1's board. For a larger α they would add little. */
const DEFAULT_STEPS_TO_ALPHA_2 = 400_000_000;

interface Solution {
  readonly value: number;
  move(): Move;
}

/** Best play, exactly. Keep one for a whole game: later positions reuse what earlier ones proved. */
export class Solver {
  private readonly byAlpha = new Map<Alpha, { memory: Memory; budget: Budget }>();
  private readonly given: Budget | undefined;

  /** `steps` is for the solver's whole life, and for positions of every size. Ten million take about 0.1 s. */
  constructor(steps?: number) {
    this.given = steps === undefined ? undefined : new Budget(steps);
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
    const steps = capacity(alpha) <= 2 ? DEFAULT_STEPS_TO_ALPHA_2 : DEFAULT_STEPS;
    const kept = this.byAlpha.get(alpha) ?? { memory: new Map(), budget: new Budget(steps) };
    this.byAlpha.set(alpha, kept);
    const isSmall = reduced.servers.length <= EXACT_SERVERS;
    const budget = this.given ?? (isSmall ? new Budget(Number.POSITIVE_INFINITY) : kept.budget);
    const search = new Search(capacity(alpha), budget, kept.memory);
    const best = turn(position) === "builder" ? bestOffer : bestAssignment;
    return attempt(() => best(position, reduced, coreOf(position, reduced, budget), search));
  }
}

function botMove(position: Position): Move {
  return turn(position) === "builder" ? nemesis(position) : balanced(position);
}

function bestOffer(position: Position, reduced: Reduced, core: TabledCore, search: Search): Solution {
  const gain = search.gain(afterRound(core, 0, 0));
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
