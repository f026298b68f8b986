/// <reference path="./edmonds-blossom-fixed.d.ts" />
import blossom from "edmonds-blossom-fixed";
import { range } from "../lists.ts";
import { randomStream, shuffled } from "../random.ts";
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
  let pairs = cheapestPairs(field, cost, reach);
  while (reach < field.length && pairs.some(([a, b]) => repeats(a, b) > 0)) {
    reach *= 2;
    pairs = cheapestPairs(field, cost, reach);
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

function cheapestPairs(field: readonly EntrantNumber[], cost: Cost, reach: number): Pair[] {
  const at = (place: number): EntrantNumber => field[place] as EntrantNumber;
  const edges: [number, number, number][] = [];
  let dearest = 0;
  for (let from = 0; from < field.length; from++) {
    for (let to = from + 1; to < field.length; to++) {
      if (to - from > reach && at(to) !== NOBODY) continue;
      const price = cost(at(from), at(to));
      edges.push([from, to, price]);
      dearest = Math.max(dearest, price);
    }
  }
  for (const edge of edges) edge[2] = dearest + 1 - edge[2];
  const partners = blossom(edges, true);
  return range(0, field.length - 1).flatMap((from): Pair[] =>
    (partners[from] as number) > from ? [[at(from), at(partners[from] as number)]] : [],
  );
}
