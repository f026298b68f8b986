import { BOTS } from "@bvs/shared/bots/bots";
import type { Position } from "@bvs/shared/game/position";
import type { Move } from "@bvs/shared/game/rules";
import type { Thinker } from "../games/caretaker.ts";
import type { readRoster } from "../rosters/roster.ts";
import type { Pairer } from "../tournaments/starter.ts";
import { inBackground } from "./background.ts";

/** The work that is too slow for the event loop. */
export interface Workers {
  readonly think: Thinker;
  readonly pair: Pairer;
  readonly readRoster: typeof readRoster;
}

export function workerThreads(): Workers {
  const askNemesis = inBackground<Position, Move>("nemesis");
  return {
    // The other bots answer in less time than it takes to send them the position.
    think: async (bot, position, seed) => (bot === "nemesis" ? askNemesis(position) : BOTS[bot](position, seed)),
    pair: inBackground("pairing"),
    readRoster: inBackground("roster"),
  };
}
