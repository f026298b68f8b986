import { holdings, openServers, type Position } from "../game/position.ts";
import { type Alpha, type Server, serverCount, type Task } from "../game/rules.ts";
import { range } from "../lists.ts";
import { type Fraction, ratio, ratioFraction } from "./ratio.ts";

/** A task above a server that it can run on, or either alone. */
export interface Chain {
  readonly task: Task | null;
  readonly server: Server | null;
}

/** A game as an order of height 2, in which a task is above the servers of its offer. */
export interface ChainPartition {
  /** Scheduler's split: each served task keeps its first server. */
  readonly chains: readonly Chain[];
  /** A largest set with no two members comparable. No split has fewer chains than it has members. */
  readonly antichain: { readonly tasks: readonly Task[]; readonly servers: readonly Server[] };
  readonly width: number;
}

export function chainPartition(position: Position): ChainPartition {
  const ofTasks = holdings(position).map((held, task): Chain => ({ task, server: held[0] ?? null }));
  const alone = range(1, serverCount(position.rules)).filter(
    (server) => !ofTasks.some((chain) => chain.server === server),
  );
  const servers = openServers(position);
  const tasks = position.offers.flatMap((offer, task) =>
    offer.some((server) => servers.includes(server)) ? [] : [task],
  );
  return {
    chains: [...ofTasks, ...alone.map((server) => ({ task: null, server }))],
    antichain: { tasks, servers },
    width: tasks.length + servers.length,
  };
}

/** The paper's last theorem: the limit of chains ÷ width under best play. */
export function chainRatio(alpha: Alpha): { readonly value: number; readonly fraction: Fraction | null } {
  const exact = ratioFraction(alpha);
  const fraction = exact && { ...exact, numerator: 2n * exact.denominator - exact.numerator };
  return { value: 2 - ratio(alpha), fraction };
}
