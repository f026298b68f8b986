import { balanced } from "../bots/balanced.ts";
import { nemesis } from "../bots/nemesis.ts";
import { playLegal } from "../game/play.ts";
import { openServers, type Position, score, turn } from "../game/position.ts";
import { type Alpha, capacity, type Move } from "../game/rules.ts";
import { ascending } from "../lists.ts";
import { afterRound } from "./core.ts";
import { balancedReply, repliesTo, twinClasses } from "./moves.ts";
import { type Reduced, reduce } from "./reduce.ts";
import { Search } from "./search.ts";

/** The solver takes any position in which at most this many servers still matter, so any on a board this large. */
export const EXACT_SERVERS = 13;

interface Solution {
  readonly value: number;
  move(): Move;
}

/** Best play, exactly. Keep one for a whole game: later positions reuse what earlier ones proved. */
export class Solver {
  private readonly searches = new Map<Alpha, Search>();

  /** The final score under best play; null if the position is too large. */
  value(position: Position): number | null {
    return turn(position) === null ? score(position) : (this.solve(position)?.value ?? null);
  }

  /** A best move where the solver reaches, and the optimal bot's elsewhere. */
  move(position: Position): Move {
    const natural = turn(position) === "builder" ? nemesis(position) : balanced(position);
    const solution = this.solve(position);
    // Of several best moves, the bot's is the one that a person can follow.
    if (!solution || this.value(playLegal(position, natural)) === solution.value) return natural;
    return ascending(solution.move());
  }

  private solve(position: Position): Solution | null {
    const reduced = reduce(position, EXACT_SERVERS);
    if (!reduced) return null;
    const { alpha } = position.rules;
    const search = this.searches.get(alpha) ?? new Search(capacity(alpha));
    this.searches.set(alpha, search);
    return (turn(position) === "builder" ? bestOffer : bestAssignment)(position, reduced, search);
  }
}

function bestOffer(position: Position, { core, dead, serversOf }: Reduced, search: Search): Solution {
  const gain = search.gain(core);
  return {
    value: score(position) + gain,
    // With nothing left to gain, the dead servers alone starve every task to come.
    move: () =>
      gain === 0
        ? openServers(position).filter((server) => dead.includes(server))
        : serversOf(search.refutation(core, gain + 1) ?? 0),
  };
}

function bestAssignment(position: Position, { core, offer, serversOf }: Reduced, search: Search): Solution {
  const alpha = capacity(position.rules.alpha);
  let best = balancedReply(core, offer, alpha);
  let gain = search.gain(afterRound(core, 0, best));
  for (const taken of repliesTo(core, twinClasses(core), offer, alpha)) {
    for (const next = afterRound(core, 0, taken); search.reaches(next, gain + 1); gain++) best = taken;
  }
  return { value: score(position) + (best === 0 ? 0 : 1) + gain, move: () => serversOf(best) };
}
