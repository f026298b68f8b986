import type { Dealer } from "../deals/dealer.ts";
import type { GameCache } from "../games/game-cache.ts";
import type { GameWriter } from "../games/game-writer.ts";
import type { Games } from "../games/games.ts";
import type { OrderedGames } from "../games/ordered-games.ts";
import type { Limits } from "../players/limits.ts";
import type { Peers } from "../players/peers.ts";
import type { Environment } from "../runtime/environment.ts";
import type { Uptime } from "../runtime/uptime.ts";
import type { Store } from "../store/store.ts";
import { Access } from "./access.ts";
import { tournamentCache } from "./cached-tournament.ts";
import type { JudgeAnswers } from "./debrief/commands.ts";
import { Debriefing } from "./debrief/debriefing.ts";
import { type FindSlips, Reviewer } from "./debrief/reviewer.ts";
import { Entering } from "./entering.ts";
import type { GameMakers, Pairer } from "./formats/format.ts";
import { Hosting } from "./hosting.ts";
import { Screens } from "./screens.ts";
import { Summaries } from "./summaries.ts";
import { TournamentTimers } from "./tournament-timers.ts";
import { TournamentWriter } from "./tournament-writer.ts";

export interface TournamentNeeds {
  readonly store: Store;
  readonly environment: Environment;
  readonly uptime: Uptime;
  readonly limits: Limits;
  readonly peers: Peers;
  readonly games: Games;
  readonly gameCache: GameCache;
  readonly gameWriter: GameWriter;
  readonly orderedGames: OrderedGames;
  readonly pair: Pairer;
  readonly findSlips: FindSlips;
  readonly judgeAnswers: JudgeAnswers;
  readonly dealer: Dealer;
}

export interface TournamentServices {
  readonly hosting: Hosting;
  readonly entering: Entering;
  readonly debriefing: Debriefing;
  readonly screens: Screens;
  readonly reviewer: Reviewer;
  readonly timers: TournamentTimers;
  readonly summaries: Summaries;
}

/** Wires this folder's parts together. */
export function tournamentServices(needs: TournamentNeeds): TournamentServices {
  const cache = tournamentCache(needs.store, needs.environment);
  const makers: GameMakers = {
    draft: (setup) => needs.gameWriter.draft(setup),
    pair: needs.pair,
    dealer: needs.dealer,
    uptime: () => needs.uptime.now(),
    isOnline: (player) => needs.peers.isOnline(player),
  };
  const writer = new TournamentWriter({ ...needs, cache });
  const reviewer = new Reviewer({ ...needs, writer });
  const timers = new TournamentTimers({ ...needs, cache, writer, makers, reviewer });
  const context = { ...needs, access: new Access(writer), writer, timers, makers, reviewer };
  return {
    hosting: new Hosting(context),
    entering: new Entering(context),
    debriefing: new Debriefing(context),
    reviewer,
    screens: new Screens(context),
    timers,
    summaries: new Summaries(needs.store.classes, writer),
  };
}
