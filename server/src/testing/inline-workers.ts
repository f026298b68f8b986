import { BOTS } from "@bvs/shared/bots/bots";
import { pairRound } from "@bvs/shared/tournament/pairing";
import { readRoster } from "../rosters/roster.ts";
import type { Workers } from "../runtime/workers.ts";

/** The same work on the event loop, where a test's own time can wait for it. */
export const INLINE_WORKERS: Workers = {
  think: async (bot, position, seed) => BOTS[bot](position, seed),
  pair: async (request) => pairRound(request),
  readRoster,
};
