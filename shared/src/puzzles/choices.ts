import { nemesis } from "../bots/nemesis.ts";
import { holdings, lastOffer, openServers, type Position, spareTasksLeft, turn } from "../game/position.ts";
import { capacity, type Move, serverCount } from "../game/rules.ts";
import { ascending, range, subsets } from "../lists.ts";
import { mostIdle } from "./recipes.ts";

// These list every subset of the servers, so they are for small boards.

export function legalMoves(position: Position): Move[] {
  const { rules } = position;
  if (turn(position) === "scheduler")
    return subsets(lastOffer(position)).filter(({ length }) => length <= capacity(rules.alpha));
  const servers = range(1, serverCount(rules));
  const wanted = spareTasksLeft(position) > 0 ? servers : openServers(position);
  return subsets(servers).filter((offer) => offer.some((server) => wanted.includes(server)));
}

/** The paper's moves: BALANCED's under every tie-break, or the offer of `nemesis`. */
export function papersMoves(position: Position): Move[] {
  if (turn(position) === "builder") return [nemesis(position)];
  const offer = lastOffer(position);
  const groups = holdings(position);
  const found = new Map<string, Move>();
  const seen = new Set<string>();

  function takeMore(taken: Move): void {
    if (seen.has(String(taken))) return;
    seen.add(String(taken));
    const donors = groups
      .map((held) => held.filter((server) => !taken.includes(server)))
      .filter((held) => held.some((server) => offer.includes(server)));
    const richest = Math.max(0, ...donors.map(({ length }) => length));
    if (richest < taken.length + 2) found.set(String(taken), taken);
    else {
      for (const server of donors.filter(({ length }) => length === richest).flat())
        if (offer.includes(server)) takeMore(ascending([...taken, server]));
    }
  }

  mostIdle(position).forEach(takeMore);
  return [...found.values()];
}
