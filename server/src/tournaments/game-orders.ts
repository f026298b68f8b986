import { byRole } from "@bvs/shared/game/rules";
import type { GameId } from "@bvs/shared/protocol/game";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import type { Orders } from "../games/orders.ts";
import type { GameState } from "../games/state.ts";
import type { Change } from "../store/committer.ts";
import { touchChange } from "../store/tournament-store.ts";
import { entrantAt } from "./entrant.ts";
import type { TournamentEvent } from "./events.ts";
import { formatOf } from "./formats/formats.ts";
import { liveGames, type Snapshot, type TournamentGame } from "./snapshot.ts";
import type { TournamentState } from "./state.ts";

/** Listens to games, and marks a game's tournament as changed in the same transaction. */
export function touchTournament(before: GameState | null, { id, setup }: GameState): Change | null {
  // A new game is stored with an event, or with the end of the game before it, and takes that stamp.
  return before && setup.tournament ? touchChange(setup.tournament.id, id) : null;
}

/** How the tournament wants an unfinished game to stand. */
export function ordersFor(state: TournamentState, game: TournamentGame): Orders {
  const format = formatOf(state.setup);
  const held = format.isHeld(state, game);
  return {
    calledOff: state.ended || format.isCalledOff(state, game),
    paused: state.switches.paused || held,
    held,
    seats: byRole((role) => {
      const entrant = game.entrants[role];
      return entrant === null ? game.seats[role] : entrantAt(state, entrant).player;
    }),
  };
}

/** False for the events that come by the thousand, and change no other game's orders. */
export function affectsGames({ type }: TournamentEvent): boolean {
  return type !== "joined" && type !== "dealt" && type !== "stage-started" && type !== "answered";
}

/** The orders that must be stored with the events: those for the games of whoever leaves, moves or is ruled on. */
export function ordersWith(
  snapshot: Snapshot,
  events: readonly TournamentEvent[],
  after: TournamentState,
): Map<GameId, Orders> {
  const concerned = new Set<EntrantNumber | null>(
    events.flatMap((event) => {
      if (event.type === "decided") return after.rounds.at(-1)?.pairs[event.match] ?? [];
      const { type } = event;
      return type === "status-set" || type === "reseated" || type === "vacated" || type === "stage-reset"
        ? event.entrant
        : [];
    }),
  );
  const games = concerned.size === 0 ? [] : liveGames(snapshot);
  return new Map(
    games
      .filter(({ entrants }) => concerned.has(entrants.builder) || concerned.has(entrants.scheduler))
      .map((game) => [game.id, ordersFor(after, game)]),
  );
}
