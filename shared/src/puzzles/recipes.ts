import { idleOnOffer } from "../bots/greedy.ts";
import { holdings, lastOffer, type Position } from "../game/position.ts";
import { capacity, type Move } from "../game/rules.ts";

/** A plausible wrong Scheduler: every idle server, or failing that a single one from the largest group. */
export function hoarder(position: Position): Move {
  const idle = idleOnOffer(position).slice(0, capacity(position.rules.alpha));
  const offered = (server: number): boolean => lastOffer(position).includes(server);
  const donors = holdings(position).filter((held) => held.length > 1 && held.some(offered));
  const [largest = []] = donors.sort((a, b) => b.length - a.length);
  return idle.length > 0 ? idle : largest.filter(offered).slice(0, 1);
}
