import { BOTS } from "@bvs/shared/bots/bots";
import type { Position } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { Pairing } from "@bvs/shared/tournament/rounds";
import { pairSwiss, type SwissRequest } from "@bvs/shared/tournament/swiss-pairing";
import type { Thinker } from "./games/game-timers.ts";
import type { readRoster } from "./rosters/roster.ts";
import { inBackground } from "./runtime/background.ts";
import type { Pairer } from "./tournaments/formats/format.ts";

/** A field this small is paired in less time than it takes to start a thread. */
const SMALL_FIELD = 40;
const PAIRING_THREADS = 8;

/** The work that is too slow for the event loop. */
export interface Workers {
  readonly think: Thinker;
  readonly pair: Pairer;
  readonly readRoster: typeof readRoster;
}

export function workerThreads(): Workers {
  const askNemesis = inBackground<Position, Move>("nemesis");
  const pairLargeField = inBackground<SwissRequest, Pairing>("pairing", PAIRING_THREADS);
  return {
    // The other bots answer in less time than it takes to send them the position.
    think: async (bot, position, seed) => (bot === "nemesis" ? askNemesis(position) : BOTS[bot](position, seed)),
    pair: async (request) => (request.entrants.length <= SMALL_FIELD ? pairSwiss(request) : pairLargeField(request)),
    readRoster: inBackground("roster"),
  };
}
