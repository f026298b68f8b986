import { holdings, lastOffer, type Position } from "../game/position.ts";
import { capacity, type Move, type Server } from "../game/rules.ts";
import { ascending } from "../lists.ts";
import { idleOnOffer } from "./greedy.ts";

interface Donor {
  held: number;
  readonly offered: Server[];
}

/** The paper's Algorithm 1: take idle servers, then take from the richest task while that evens things out. */
export function balanced(position: Position): Move {
  const taken = idleOnOffer(position).slice(0, capacity(position.rules.alpha));
  const offer = new Set(lastOffer(position));
  const donors = holdings(position).map(
    (held): Donor => ({ held: held.length, offered: held.filter((server) => offer.has(server)) }),
  );
  for (let donor = richest(donors); donor && donor.held >= taken.length + 2; donor = richest(donors)) {
    donor.held--;
    taken.push(...donor.offered.splice(-1));
  }
  return ascending(taken);
}

function richest(donors: readonly Donor[]): Donor | undefined {
  let best: Donor | undefined;
  for (const donor of donors) {
    if (donor.offered.length > 0 && donor.held > (best?.held ?? 0)) best = donor;
  }
  return best;
}
