import type { Desk, LiveGame } from "@bvs/shared/protocol/tournament";
import { par } from "@bvs/shared/theory/par";
import { playedScore } from "@bvs/shared/tournament/standings";
import type { Rooms } from "../games/rooms.ts";
import type { Peers } from "../players/peers.ts";
import { unclaimed } from "./admission.ts";
import type { DiaryLine } from "./diary.ts";
import { liveGames, type Progress } from "./progress.ts";
import { playerView, tournamentView } from "./view.ts";

const BOARDS_DRAWN = 8;
const LOG_LINES = 200;

export interface DeskSources {
  readonly rooms: Rooms;
  readonly peers: Peers;
  readonly diary: readonly DiaryLine[];
  readonly now: number;
}

export async function deskView(progress: Progress, { rooms, peers, diary, now }: DeskSources): Promise<Desk> {
  const { state, games } = progress;
  const live: LiveGame[] = [];
  for (const { id, seats } of liveGames(progress).sort((a, b) => a.slot - b.slot)) {
    const game = (await rooms.open(id))?.view();
    if (game)
      live.push({
        id,
        rules: game.rules,
        ...seats,
        ply: game.moves.length,
        clock: game.clock,
        ...(live.length < BOARDS_DRAWN && { moves: game.moves }),
      });
  }
  return {
    tournament: tournamentView(progress, "host", now),
    entrants: state.entrants.map((entrant) => {
      const { nickname, studentId, status, released } = entrant;
      return {
        player: playerView(progress, entrant, "host"),
        nickname,
        studentId,
        status,
        released,
        online: peers.isOnline(entrant.player),
      };
    }),
    absent: unclaimed(state).map(({ name }) => name),
    live,
    margins: [...games.values()].flatMap(({ ended, rules }) => {
      const score = playedScore(ended);
      return score === null ? [] : [score - par(rules)];
    }),
    log: diary.slice(-LOG_LINES),
  };
}
