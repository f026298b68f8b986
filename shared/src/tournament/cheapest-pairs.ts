/// <reference path="./edmonds-blossom-fixed.d.ts" />
import blossom from "edmonds-blossom-fixed";
import { range } from "../lists.ts";

/** What it costs to pair the two at those places in a field; null if they are not to be paired. */
export type PlaceCost = (from: number, to: number) => number | null;

/** As many pairs as there can be, and of all such pairings the cheapest. */
export function cheapestPairs<T>(field: readonly T[], cost: PlaceCost): (readonly [T, T])[] {
  const edges: [number, number, number][] = [];
  let dearest = 0;
  for (let from = 0; from < field.length; from++) {
    for (let to = from + 1; to < field.length; to++) {
      const price = cost(from, to);
      if (price === null) continue;
      edges.push([from, to, price]);
      dearest = Math.max(dearest, price);
    }
  }
  for (const edge of edges) edge[2] = dearest + 1 - edge[2];
  const partners = blossom(edges, true);
  return range(0, field.length - 1).flatMap((from) => {
    const to = partners[from] ?? -1;
    return to > from ? [[field[from] as T, field[to] as T] as const] : [];
  });
}
