import { BOTS } from "@bvs/shared/bots/bots";
import { restIfDecided } from "@bvs/shared/puzzles/ending";
import { pairSwiss } from "@bvs/shared/tournament/swiss-pairing";
import { readRoster } from "../rosters/roster.ts";
import { findingsOf } from "../tournaments/debrief/findings.ts";
import { judgeAnswers } from "../tournaments/debrief/verdicts.ts";
import type { Workers } from "../workers.ts";

/** The same work on the event loop, where a test's own time can wait for it. */
export const INLINE_WORKERS: Workers = {
  think: async (bot, position, seed) => BOTS[bot](position, seed),
  restIfDecided: async (puzzle) => restIfDecided(puzzle),
  pair: async (request) => pairSwiss(request),
  findSlips: async (game) => findingsOf(game),
  judgeAnswers: async (answered) => judgeAnswers(answered),
  readRoster,
};
