import { sum } from "@bvs/shared/lists";
import type { Desk, DeskEntrant } from "@bvs/shared/protocol/tournament";
import type { DeskScreen, NumberedRound } from "@bvs/shared/protocol/tournament-screens";
import type { Viewed } from "../access.ts";
import { whyNoRound } from "../commands/start-round.ts";
import { debriefOf } from "../debrief/slips.ts";
import { topicView } from "../debrief/views.ts";
import { currentEntrants, entrantId, freeStudents, studentIdOf } from "../entrant.ts";
import { isLeftOut } from "../left-out.ts";
import { matchView, resultsOf } from "../matches.ts";
import type { Now } from "../now.ts";
import { standingsOf } from "../progress.ts";
import { liveGames, type Snapshot } from "../snapshot.ts";
import { type LiveSources, liveGameView, marginsOf, type OpenGame, openGames } from "./live-games.ts";
import type { Look, Screen } from "./screen.ts";
import { briefView, playerView, roundView, standingView, tournamentView } from "./tournament.ts";

const BOARDS_WITH_MOVES = 8;
/** As many as a Swiss can have in a round. */
const MOST_MATCHES = 500;

/** Everything at once, for a program that asks over HTTP. */
export async function deskView(viewed: Viewed, sources: LiveSources, now: Now): Promise<Desk> {
  const { snapshot } = viewed;
  const open = await openGames(liveGames(snapshot), sources);
  return {
    tournament: tournamentView(viewed, now),
    entrants: deskEntrants(viewed, sources),
    absent: freeStudents(snapshot.state).map(({ label }) => label),
    live: open.map((game, index) => ({
      ...liveGameView(game, sources),
      ...(index < BOARDS_WITH_MOVES && { moves: game.state.position.moves }),
    })),
    margins: marginsOf(snapshot),
    log: snapshot.activity,
    projectorKey: snapshot.state.projectorKey,
  };
}

export const DESK_SCREEN: Screen<DeskScreen> = {
  action: "see-desk",
  async look(viewed, { round }, sources): Promise<Look<DeskScreen>> {
    const { snapshot } = viewed;
    const open = await openGames(liveGames(snapshot), sources);
    const online = snapshot.state.entrants.map(({ player }) => Number(sources.peers.isOnline(player))).join("");
    return {
      version: `${snapshot.stamp} ${snapshot.classRevision} ${sum(open.map(({ state }) => state.seq))} ${online}`,
      view: (now) => deskScreen(viewed, round, open, sources, now),
    };
  },
};

function deskScreen(
  viewed: Viewed,
  round: number | undefined,
  open: readonly OpenGame[],
  sources: LiveSources,
  now: Now,
): DeskScreen {
  const { snapshot } = viewed;
  const { state } = snapshot;
  const latest = state.rounds.length - 1;
  const free = new Set(freeStudents(state));
  return {
    tournament: briefView(snapshot, now),
    latestRound: latest < 0 ? null : numberedRound(snapshot, latest),
    earlierRound: round !== undefined && round < latest ? numberedRound(snapshot, round) : null,
    whyNoRound: whyNoRound(snapshot)?.error.message ?? null,
    standings: latest < 0 ? [] : standingsOf(snapshot).map((standing) => standingView(viewed, standing)),
    entrants: deskEntrants(viewed, sources),
    students: state.students.map((student) => ({ key: student.key, name: student.label, free: free.has(student) })),
    live: open.map((game) => liveGameView(game, sources)),
    log: snapshot.activity,
    hosts: state.hosts.length,
    projectorKey: state.projectorKey,
    debrief: debriefOf(snapshot),
    topic: topicView(snapshot),
  };
}

function numberedRound(snapshot: Snapshot, index: number): NumberedRound {
  const results = resultsOf(snapshot, index);
  const matches = results.flatMap((result, match) =>
    result && match < results.length - MOST_MATCHES ? [] : { ...matchView(snapshot, index, match), index: match },
  );
  return { number: index + 1, ...roundView(snapshot, index), matches, matchCount: results.length };
}

function deskEntrants(viewed: Viewed, { peers }: LiveSources): DeskEntrant[] {
  const { state } = viewed.snapshot;
  return currentEntrants(state).map((entrant) => {
    const { nickname, student, status, released, disputed } = entrant;
    return {
      id: entrantId(entrant),
      player: playerView(viewed, entrant),
      nickname,
      student,
      studentId: studentIdOf(state, entrant),
      status,
      released,
      disputed,
      leftOut: isLeftOut(viewed.snapshot, entrant),
      online: peers.isOnline(entrant.player),
    };
  });
}
