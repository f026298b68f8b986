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
  const donors = donorsIn(position);
  for (let donor = richest(donors); donor && donor.held >= taken.length + 2; donor = richest(donors)) {
    donor.held--;
    taken.push(...donor.offered.splice(-1));
  }
  return ascending(taken);
}

/** Whether Algorithm 1 could make this assignment, by some way of breaking its ties. */
export function couldBeBalanced(position: Position, move: Move): boolean {
  const idle = idleOnOffer(position);
  let taken = Math.min(idle.length, capacity(position.rules.alpha));
  if (idle.filter((server) => move.includes(server)).length !== taken) return false;
  const donors = donorsIn(position);
  const wanted = ({ offered }: Donor): number => offered.findIndex((server) => move.includes(server));
  for (let rich = richest(donors); rich && rich.held >= taken + 2; rich = richest(donors)) {
    const { held } = rich;
    const donor = donors.find((other) => other.held === held && wanted(other) >= 0);
    if (!donor) return false;
    donor.offered.splice(wanted(donor), 1);
    donor.held--;
    taken++;
  }
  return taken === move.length;
}

/** Its taking from the richest, on sizes alone, largest first, when every server is on offer. */
export function evenedOut(groups: readonly number[], idleTaken: number): { left: number[]; taken: number } {
  const left = [...groups];
  let taken = idleTaken;
  for (let largest = left[0] ?? 0; largest >= taken + 2; largest = left[0] ?? 0) {
    left[left.lastIndexOf(largest)] = largest - 1;
    taken++;
  }
  return { left, taken };
}

function donorsIn(position: Position): Donor[] {
  const offer = new Set(lastOffer(position));
  return holdings(position).map((held) => ({ held: held.length, offered: held.filter((server) => offer.has(server)) }));
}

function richest(donors: readonly Donor[]): Donor | undefined {
  let best: Donor | undefined;
  for (const donor of donors) {
    if (donor.offered.length > 0 && donor.held > (best?.held ?? 0)) best = donor;
  }
  return best;
}
