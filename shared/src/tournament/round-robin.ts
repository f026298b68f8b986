import { ascending, range } from "../lists.ts";
import { randomStream } from "../random.ts";
import { type EntrantNumber, type Pair, type Pairing, roundRobinRounds, timesMet, withFairStarts } from "./rounds.ts";

/** Fills an odd field's empty place. */
const NOBODY = -1;

function everyoneIn({ pairs, bye, sittingOut = [] }: Pairing): EntrantNumber[] {
  return [...pairs.flat(), ...(bye === null ? [] : [bye]), ...sittingOut];
}

/** Those whom the schedule is for: whoever was there in the first round. */
export function starters(present: readonly EntrantNumber[], [first]: readonly Pairing[]): EntrantNumber[] {
  return ascending(first ? everyoneIn(first) : present);
}

/** A round of the circle method, by which each two meet exactly once. It is empty past the last. */
function scheduled(field: readonly EntrantNumber[], round: number): Pair[] {
  const last = roundRobinRounds(field.length);
  if (round >= last) return [];
  const at = (place: number): EntrantNumber => field[place] ?? NOBODY;
  return range(0, (last - 1) / 2).map((step) =>
    step === 0 ? [at(round), at(last)] : [at((round + step) % last), at((round - step + last) % last)],
  );
}

/**
 * The schedule's next round, which nobody's coming or going can upset. Latecomers meet those whom it leaves free, and
 * each other. A starter who is still free has the bye, or wins against the opponent who has left.
 */
export function pairRoundRobin(present: readonly EntrantNumber[], earlier: readonly Pairing[], seed: number): Pairing {
  const field = starters(present, earlier);
  const [isPresent, isStarter] = [new Set(present), new Set(field)];
  const met = timesMet(earlier);
  const due = scheduled(field, earlier.length).filter(([a, b]) => b === NOBODY || met(a, b) === 0);
  const pairs = due.filter((pair) => pair.every((entrant) => isPresent.has(entrant)));

  const paired = new Set(pairs.flat());
  const free = new Set(present.filter((entrant) => !paired.has(entrant)));
  // An earlier version could stray from the schedule. The pairs that it missed meet once the schedule is through.
  const mayMeet = (a: EntrantNumber, b: EntrantNumber): boolean =>
    a !== b && met(a, b) === 0 && (due.length === 0 || !isStarter.has(a));
  for (const entrant of withFewestMatchesFirst([...free], earlier)) {
    const opponent = free.has(entrant) ? [...free].find((other) => mayMeet(entrant, other)) : undefined;
    if (opponent === undefined) continue;
    pairs.push([entrant, opponent]);
    free.delete(entrant);
    free.delete(opponent);
  }

  let bye: EntrantNumber | null = null;
  const absent: EntrantNumber[] = [];
  for (const [a, b] of due) {
    if (!free.delete(a) && !free.delete(b)) continue;
    if (b === NOBODY) bye = a;
    else {
      pairs.push([a, b]);
      absent.push(isPresent.has(a) ? b : a);
    }
  }
  const random = randomStream(seed, "pairing", earlier.length);
  return { pairs: withFairStarts(pairs, earlier, random), bye, absent, sittingOut: [...free] };
}

/** Whether some two who have been there in every round have yet to meet. */
export function hasPairsLeft(present: readonly EntrantNumber[], rounds: readonly Pairing[]): boolean {
  const attended = rounds.map((round) => new Set(everyoneIn(round)));
  const always = present.filter((entrant) => attended.every((everyone) => everyone.has(entrant)));
  const met = timesMet(rounds);
  return always.some((a) => always.some((b) => a < b && met(a, b) === 0));
}

function withFewestMatchesFirst(entrants: readonly EntrantNumber[], earlier: readonly Pairing[]): EntrantNumber[] {
  const matches: number[] = [];
  for (const { pairs } of earlier) for (const entrant of pairs.flat()) matches[entrant] = (matches[entrant] ?? 0) + 1;
  return entrants.toSorted((a, b) => (matches[a] ?? 0) - (matches[b] ?? 0));
}
