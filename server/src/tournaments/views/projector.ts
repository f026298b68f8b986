import { BOT_PROFILES } from "@bvs/shared/bots/names";
import { byRole } from "@bvs/shared/game/rules";
import { range, sum } from "@bvs/shared/lists";
import { type ProjectorScreen, WIDEST_MARGIN } from "@bvs/shared/protocol/tournament-screens";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { botWithId } from "../../games/bot-seats.ts";
import { entrantAt, publicName, rankedEntrants } from "../entrant.ts";
import { formatOf } from "../formats/formats.ts";
import { standingsOf } from "../progress.ts";
import { liveGames, type Snapshot } from "../snapshot.ts";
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
    const { state } = snapshot;
    const live = liveGames(snapshot).filter((game) => !formatOf(state.setup).isHeld(state, game));
    // Where everyone has the same deal, a board on the wall would give its answer away.
    const open = await openGames(live.slice(0, state.rounds.at(-1)?.deal ? 0 : MOST_BOARDS), sources);
    return {
      version: `${snapshot.stamp} ${sum(open.map((game) => game.state.seq))}`,
      view: (now) => ({ ...projectorScreen(snapshot, nicknames, open, sources, now), liveGames: live.length }),
    };
  },
};

function projectorScreen(
  snapshot: Snapshot,
  nicknames: boolean,
  open: readonly OpenGame[],
  sources: LiveSources,
  now: number,
): Omit<ProjectorScreen, "liveGames"> {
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
    boards: open.map((opened) => {
      const { rules, par, clock } = liveGameView(opened, sources);
      const names = byRole((role) => {
        const bot = botWithId(opened.game.seats[role]);
        return bot ? BOT_PROFILES[bot].title : nameOf(opened.game.entrants[role] as EntrantNumber);
      });
      return { rules, par, clock, ...names, moves: opened.state.position.moves };
    }),
    margins: range(-WIDEST_MARGIN, WIDEST_MARGIN).map((bar) => bars.filter((other) => other === bar).length),
  };
}
