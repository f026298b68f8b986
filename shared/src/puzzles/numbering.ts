import type { Position } from "../game/position.ts";
import { type Move, type Rules, serverCount } from "../game/rules.ts";
import { ascending, range } from "../lists.ts";
import { type Random, shuffled } from "../random.ts";

/** The same for two positions exactly if they differ only in how the servers are numbered. */
export function unnumbered({ rules, moves, offers, holders }: Position): string {
  const columns = holders.map(
    (holder, index) => `${offers.map((offer) => Number(offer.includes(index + 1))).join("")}:${holder}`,
  );
  return JSON.stringify([rules.size, rules.alpha, rules.tasks, moves.length, columns.sort()]);
}

/** The same moves, with another number for every server. */
export function renumbered(rules: Rules, moves: readonly Move[], random: Random): Move[] {
  const cycle = shuffled(range(1, serverCount(rules)), random);
  // A cycle through all the servers leaves only the empty move and the full one as they were.
  const next = new Map(cycle.map((server, index) => [server, cycle[(index + 1) % cycle.length] as number]));
  return moves.map((move) => ascending(move.map((server) => next.get(server) as number)));
}
