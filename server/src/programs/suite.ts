import type { Bot } from "@bvs/shared/bots/bot";
import { BOTS } from "@bvs/shared/bots/bots";
import type { BotName } from "@bvs/shared/bots/names";
import { play } from "@bvs/shared/game/play";
import { type Alpha, type ByRole, type Role, type Rules, serverCount } from "@bvs/shared/game/rules";
import { range, subsets } from "@bvs/shared/lists";
import { randomStream, shuffled } from "@bvs/shared/random";
import { Solver } from "@bvs/shared/review/solver";

const SIZES = [2, 3, 4, 5, 6, 7, 9, 12, 18, 24, 37];
const ALPHAS: readonly Alpha[] = [1, 2, 3, 5, "inf"];
const WITH_SPARES: readonly Rules[] = [
  { size: 3, alpha: 2, servers: 4, tasks: 4 },
  { size: 6, alpha: 2, servers: 9 },
  { size: 7, alpha: 3, tasks: 10 },
  { size: 12, alpha: "inf", servers: 15, tasks: 14 },
];
/** Listed here, so that a new bot does not change anyone's mark. */
const OPPONENTS: ByRole<readonly BotName[]> = {
  scheduler: ["nemesis", "proof", "staircase", "random"],
  builder: ["balanced", "greedy", "ranking", "random"],
};
const SOLVER_UP_TO_SERVERS = 6;

export interface Trial {
  readonly rules: Rules;
  readonly opponent: string;
  readonly bot: Bot;
  readonly seed: number;
}

/** Which boards to keep to. */
export interface Boards {
  readonly alpha?: Alpha;
  readonly maxSize: number;
}

/** The same games every time, smallest first. Leaving some out changes none of the others. */
export function trialsFor(role: Role, { alpha: only, maxSize }: Boards): Trial[] {
  const alphas = only === undefined || ALPHAS.includes(only) ? ALPHAS : [only];
  const boards = [...SIZES.flatMap((size) => alphas.map((alpha) => ({ size, alpha }))), ...WITH_SPARES].sort(
    (a, b) => a.size - b.size,
  );
  const bots = OPPONENTS[role].map((opponent) => ({ opponent, bot: BOTS[opponent] }));
  const solver = { opponent: "solver", bot: anyBestOffer(new Solver()) };
  return boards.flatMap((rules, seed) => {
    if (rules.size > maxSize || rules.alpha !== (only ?? rules.alpha)) return [];
    const opponents = role === "scheduler" && serverCount(rules) <= SOLVER_UP_TO_SERVERS ? [...bots, solver] : bots;
    return opponents.map((opponent) => ({ rules, ...opponent, seed }));
  });
}

/** Draws among all the best offers, and so builds graphs that the other optimal bots never do. */
function anyBestOffer(solver: Solver): Bot {
  return (position, seed) => {
    const value = solver.value(position);
    const offers = shuffled(
      subsets(range(1, serverCount(position.rules))),
      randomStream(seed, "solver", position.moves.length),
    );
    const best = offers.find((offer) => {
      const next = play(position, offer);
      return next.ok && solver.value(next.value) === value;
    });
    return best ?? solver.move(position);
  };
}
