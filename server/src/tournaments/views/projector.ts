import { BOT_PROFILES } from "@bvs/shared/bots/names";
import { byRole, ROLES } from "@bvs/shared/game/rules";
import { range, sum } from "@bvs/shared/lists";
import { memoized } from "@bvs/shared/memoized";
import { type ProjectorScreen, WIDEST_MARGIN } from "@bvs/shared/protocol/tournament-screens";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { botWithId } from "../../games/bot-seats.ts";
import { topicView } from "../debrief/views.ts";
import { entrantAt, publicName, rankedEntrants } from "../entrant.ts";
import { formatOf } from "../formats/formats.ts";
import { pairableEntrants } from "../left-out.ts";
import type { Now } from "../now.ts";
import { standingsOf, statusOf } from "../progress.ts";
import { liveGames, type Snapshot, type TournamentGame } from "../snapshot.ts";
import { type LiveSources, liveGameView, marginsOf, type OpenGame, openGames } from "./live-games.ts";
import type { Look, Screen } from "./screen.ts";
import { briefView } from "./tournament.ts";

/** More than these cannot be read from the back row. */
const MOST_BOARDS = 4;
const MOST_LEADERS = 10;
const MOST_NAMES = 36;

export const PROJECTOR_SCREEN: Screen<ProjectorScreen> = {
  action: "see-projector",
  async look({ snapshot }, { nicknames = false }, sources): Promise<Look<ProjectorScreen>> {
    const open = await openGames(featuredGames(snapshot), sources);
    return {
      version: `${snapshot.stamp} ${sum(open.map((game) => game.state.seq))}`,
      view: (now) => projectorScreen(snapshot, nicknames, open, sources, now),
    };
  },
};

const gamesInPlay = memoized((snapshot: Snapshot): TournamentGame[] => {
  const { state } = snapshot;
  return liveGames(snapshot).filter((game) => !formatOf(state.setup).isHeld(state, game));
});

/** The leaders' games. */
const featuredGames = memoized((snapshot: Snapshot): TournamentGame[] => {
  const { state } = snapshot;
  const round = state.rounds.at(-1);
  // Where others have the same deal, a board on the wall would give its answer away.
  if (round?.deal || round?.deals || statusOf(snapshot) !== "running") return [];
  const live = gamesInPlay(snapshot);
  const playersIn = ({ entrants }: TournamentGame): EntrantNumber[] => ROLES.flatMap((role) => entrants[role] ?? []);
  // Once half the room has finished, the boards would be those of the slowest.
  if (2 * new Set(live.flatMap(playersIn)).size <= pairableEntrants(snapshot).length) return [];
  const ranks = new Map(standingsOf(snapshot).map(({ entrant, rank }) => [entrant, rank]));
  const rankOf = (game: TournamentGame): number => Math.min(...playersIn(game).map((one) => ranks.get(one) ?? 0));
  return live.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_BOARDS);
});

function projectorScreen(
  snapshot: Snapshot,
  nicknames: boolean,
  open: readonly OpenGame[],
  sources: LiveSources,
  now: Now,
): ProjectorScreen {
  const { state } = snapshot;
  const tournament = briefView(snapshot, now);
  const standings = standingsOf(snapshot);
  // The whole room sees this, so it has no real names where students have none, even on the host's own computer.
  const nameOf = (number: EntrantNumber): string => {
    const entrant = entrantAt(state, number);
    const name = nicknames ? entrant.nickname : publicName(state.setup, entrant);
    return entrant.program ? `${name} [program]` : name;
  };
  const margins = tournament.status === "finished" ? marginsOf(snapshot) : [];
  const bars = margins.map((margin) => Math.max(-WIDEST_MARGIN, Math.min(margin, WIDEST_MARGIN)));
  return {
    tournament,
    round: state.rounds.length,
    entrants: standings.length,
    joined: tournament.status === "open" ? rankedEntrants(state).slice(-MOST_NAMES).reverse().map(nameOf) : [],
    leaders: standings.slice(0, tournament.status === "open" ? 0 : MOST_LEADERS).map(({ entrant, ...standing }) => ({
      name: nameOf(entrant),
      ...standing,
      status: entrantAt(state, entrant).status,
    })),
    onPodium: standings.filter(({ rank }) => rank <= 3).length,
    liveGames: gamesInPlay(snapshot).length,
    boards: open.map((opened) => {
      const { rules, par, clock } = liveGameView(opened, sources);
      const names = byRole((role) => {
        const bot = botWithId(opened.game.seats[role]);
        return bot ? BOT_PROFILES[bot].title : nameOf(opened.game.entrants[role] as EntrantNumber);
      });
      return { rules, par, clock, ...names, moves: opened.state.position.moves };
    }),
    margins: range(-WIDEST_MARGIN, WIDEST_MARGIN).map((bar) => bars.filter((other) => other === bar).length),
    topic: topicView(snapshot),
  };
}
