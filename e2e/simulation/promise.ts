import { isDeepStrictEqual as same } from "node:util";
import { roleAt } from "@bvs/shared/game/rules";
import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import type { Screen } from "./screen.ts";

/** How a run broke the promise, given the game as a fresh server reads it from the store. Empty if it was kept. */
export function breaches(stored: Game, screens: readonly Screen[]): string[] {
  const found = screens.flatMap((screen) => breachesOn(screen, stored));
  const chosen = screens.flatMap((screen) => screen.chosen);
  stored.moves.forEach((servers, ply) => {
    const byPerson = !stored.players[roleAt(ply)]?.bot;
    if (byPerson && !chosen.some((move) => same(move, { ply, servers }))) found.push(`nobody chose ply ${ply}`);
  });
  return hasEnded(stored) ? found : [...found, `the game is stuck at ply ${stored.moves.length}`];
}

function breachesOn({ name, line, believed, state }: Screen, stored: Game): string[] {
  const lost = line.acknowledged.filter(({ ply, servers }) => !same(stored.moves[ply], servers));
  const found = lost.map(({ ply }) => `${name}'s acknowledged ply ${ply} was lost`);
  if ([...believed].some(({ moves }) => !same(moves, stored.moves.slice(0, moves.length)))) {
    found.push(`${name} believed a move that was not stored`);
  }
  if (state.pending) found.push(`${name}'s move was never settled`);
  if (!same(essence(state.known?.game), essence(stored))) found.push(`${name} does not show the server's game`);
  return found;
}

function essence(game: Game | undefined): unknown {
  return game && [game.moves, game.status, game.result, game.score, game.clock?.running];
}
