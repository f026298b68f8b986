import type { LiveGame } from "@bvs/shared/protocol/tournament";
import { playedScore } from "@bvs/shared/tournament/standings";
import type { GameCache } from "../../games/game-cache.ts";
import type { GameState } from "../../games/state.ts";
import { clockView } from "../../games/view.ts";
import type { Peers } from "../../players/peers.ts";
import type { Uptime } from "../../runtime/uptime.ts";
import { allGames, type Snapshot, type TournamentGame } from "../snapshot.ts";

/** What a tournament's log does not hold: moves, clocks, and who is connected. */
export interface LiveSources {
  readonly gameCache: GameCache;
  readonly peers: Peers;
  readonly uptime: Uptime;
}

export interface OpenGame {
  readonly game: TournamentGame;
  readonly state: GameState;
}

export async function openGames(games: readonly TournamentGame[], { gameCache }: LiveSources): Promise<OpenGame[]> {
  const open: OpenGame[] = [];
  for (const game of games) {
    const opened = gameCache.open(game.id);
    const cached = opened instanceof Promise ? await opened : opened;
    if (cached) open.push({ game, state: cached.state });
  }
  return open;
}

export function liveGameView({ game, state }: OpenGame, { uptime }: LiveSources): LiveGame {
  const { id, rules, par, seats } = game;
  return { id, rules, par, ...seats, ply: state.position.moves.length, clock: clockView(state, uptime.now()) ?? null };
}

/** Score less par, in each game that was played to its end. */
export function marginsOf(snapshot: Snapshot): number[] {
  return allGames(snapshot).flatMap(({ ended, par }) => {
    const score = playedScore(ended);
    return score === null ? [] : [score - par];
  });
}
