import { randomStream, shuffled } from "../random.ts";
import { cheapestPairs } from "./cheapest-pairs.ts";
import { type EntrantNumber, type Pair, type Pairing, timesMet, withFairStarts } from "./rounds.ts";

export interface SwissRequest {
  /** Who plays this round: at least two. */
  readonly entrants: readonly EntrantNumber[];
  /** By entrant number. */
  readonly points: readonly number[];
  readonly earlier: readonly Pairing[];
  readonly seed: number;
}

/** Stands for the bye, as an opponent. */
const NOBODY = -1;

// Each cost outweighs any sum of the smaller ones.
const REMATCH = 2 ** 40;
const SECOND_BYE = 2 ** 36;
/** How many neighbours in the standings an entrant of a large field is tried against first. */
const NEIGHBOURS = 24;
const LARGE_FIELD = 100;

type Cost = (a: EntrantNumber, b: EntrantNumber) => number;

/** Pairs everyone, by maximum-weight matching. Someone meets twice, or has a second bye, only if this round forces it. */
export function pairSwiss(request: SwissRequest): Pairing {
  const { entrants, points, earlier, seed } = request;
  const random = randomStream(seed, "pairing", earlier.length);
  const met = timesMet(earlier);
  const byes = (entrant: EntrantNumber): number => earlier.filter(({ bye }) => bye === entrant).length;
  const fewestByes = Math.min(...entrants.map(byes));
  const repeats: Cost = (a, b) => (b === NOBODY ? (byes(a) - fewestByes) * SECOND_BYE : met(a, b) * REMATCH);
  const misfit = scoreGap(request);

  const ranked = shuffled(entrants, random).sort((a, b) => (points[b] ?? 0) - (points[a] ?? 0));
  const field = ranked.length % 2 === 0 ? ranked : [...ranked, NOBODY];
  const cost: Cost = (a, b) => repeats(a, b) + misfit(a, b);
  let reach = field.length > LARGE_FIELD ? NEIGHBOURS : field.length;
  let pairs = pairsWithin(field, cost, reach);
  while (reach < field.length && pairs.some(([a, b]) => repeats(a, b) > 0)) {
    reach *= 2;
    pairs = pairsWithin(field, cost, reach);
  }

  return {
    pairs: withFairStarts(
      pairs.filter(([, b]) => b !== NOBODY),
      earlier,
      random,
    ),
    bye: pairs.find(([, b]) => b === NOBODY)?.[0] ?? null,
  };
}

/** Near scores meet, and the bye goes to the lowest. */
function scoreGap({ entrants, points }: SwissRequest): Cost {
  const lowest = Math.min(...entrants.map((entrant) => points[entrant] ?? 0));
  const halves = (entrant: EntrantNumber): number => 2 * (points[entrant] ?? lowest - 1);
  return (a, b) => (halves(a) - halves(b)) ** 2;
}

function pairsWithin(field: readonly EntrantNumber[], cost: Cost, reach: number): Pair[] {
  return cheapestPairs(field, (from, to) =>
    to - from > reach && field[to] !== NOBODY ? null : cost(field[from] as EntrantNumber, field[to] as EntrantNumber),
  );
}
