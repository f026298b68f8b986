import fc from "fast-check";
import { random } from "../bots/random.ts";
import { playLegal } from "../game/play.ts";
import { opening, type Position, turn } from "../game/position.ts";
import type { Alpha, Rules } from "../game/rules.ts";
import { range } from "../lists.ts";

export const ALPHAS: readonly Alpha[] = [1, 2, 3, 4, 5, "inf"];

export function boardsUpTo(size: number): Rules[] {
  return ALPHAS.flatMap((alpha) => range(1, size).map((size) => ({ size, alpha })));
}

export function anyBoard(maxSize: number, maxSpares = 3): fc.Arbitrary<Rules> {
  const spares = fc.oneof(fc.constant(0), fc.nat(maxSpares));
  return fc
    .tuple(fc.integer({ min: 1, max: maxSize }), fc.constantFrom(...ALPHAS), spares, spares)
    .map(([size, alpha, servers, tasks]) => ({ size, alpha, servers: size + servers, tasks: size + tasks }));
}

/** A position that random play reaches, with a move still to make. */
export function anyPosition(boards: fc.Arbitrary<Rules>): fc.Arbitrary<Position> {
  return fc.tuple(boards, fc.nat(), fc.nat()).map(([rules, seed, pick]) => {
    const positions: Position[] = [];
    for (let position = opening(rules); turn(position); position = playLegal(position, random(position, seed))) {
      positions.push(position);
    }
    return positions[pick % positions.length] as Position;
  });
}
