import { BOTS } from "@bvs/shared/bots/bots";
import type { Position } from "@bvs/shared/game/position";
import { type Move, serverCount } from "@bvs/shared/game/rules";
import { MAX_PUZZLE_SERVERS } from "@bvs/shared/puzzles/classify";
import type { Pairing } from "@bvs/shared/tournament/rounds";
import { pairSwiss, type SwissRequest } from "@bvs/shared/tournament/swiss-pairing";
import type { Thinkers } from "./games/game-timers.ts";
import type { readRoster } from "./rosters/roster.ts";
import { inBackground } from "./runtime/background.ts";
import type { JudgeAnswers } from "./tournaments/debrief/commands.ts";
import type { FindSlips } from "./tournaments/debrief/reviewer.ts";
import type { Pairer } from "./tournaments/formats/format.ts";

/** A field this small is paired in less time than it takes to start a thread. */
const SMALL_FIELD = 40;
const PAIRING_THREADS = 8;

/** The work that is too slow for the event loop. */
export interface Workers extends Thinkers {
  readonly pair: Pairer;
  readonly findSlips: FindSlips;
  readonly judgeAnswers: JudgeAnswers;
  readonly readRoster: typeof readRoster;
}

export function workerThreads(): Workers {
  const askNemesis = inBackground<Position, Move>("nemesis");
  // Apart, so that no class's deals wait behind a large board.
  const askAboutSmall = inBackground<{ position: Position; seed: number }, Move>("perfect");
  const askAboutLarge = inBackground<{ position: Position; seed: number }, Move>("perfect");
  const pairLargeField = inBackground<SwissRequest, Pairing>("pairing", PAIRING_THREADS);
  return {
    async think(bot, position, seed): Promise<Move> {
      if (bot === "perfect")
        return (serverCount(position.rules) > MAX_PUZZLE_SERVERS ? askAboutLarge : askAboutSmall)({ position, seed });
      // The other bots answer in less time than it takes to send them the position.
      return bot === "nemesis" ? askNemesis(position) : BOTS[bot](position, seed);
    },
    restIfDecided: inBackground("ending"),
    pair: async (request) => (request.entrants.length <= SMALL_FIELD ? pairSwiss(request) : pairLargeField(request)),
    findSlips: inBackground("findings"),
    judgeAnswers: inBackground("verdicts"),
    readRoster: inBackground("roster"),
  };
}
