import type { Rules } from "@bvs/shared/game/rules";
import { memoized } from "@bvs/shared/memoized";
import type { GameId, GameStatus } from "@bvs/shared/protocol/game";
import type { LogLine } from "@bvs/shared/protocol/tournament";
import type { EndedGame } from "@bvs/shared/tournament/standings";
import { parOf } from "../games/deal.ts";
import type { StoredSummary } from "../games/rows.ts";
import type { GameRow } from "../store/game-store.ts";
import type { Findings } from "./debrief/findings.ts";
import type { TournamentState } from "./state.ts";

/** What a tournament needs to know of one of its games, without reading its log. */
export interface TournamentGame extends NonNullable<StoredSummary["table"]> {
  readonly id: GameId;
  readonly rules: Rules;
  readonly par: number;
  readonly round: number;
  readonly status: GameStatus;
  readonly ended: EndedGame | null;
  /** Null until it has been reviewed. */
  readonly findings: Findings | null;
}

/** A round's games by slot, each slot's in order. */
export type RoundGames = readonly (readonly TournamentGame[] | undefined)[];

/**
 * A tournament's log and its games at one moment. Nothing in it changes, and the next one shares whatever is still
 * the same, so anything that is derived from a part can be kept with that part.
 */
export interface Snapshot {
  /** The store's count of changes, as of this reading. */
  readonly stamp: number;
  /** The same for its class. */
  readonly classRevision: number | null;
  readonly state: TournamentState;
  /** By round. */
  readonly games: readonly (RoundGames | undefined)[];
  readonly activity: readonly LogLine[];
}

export const NO_GAMES: readonly never[] = [];

export function tournamentGameOf({ id, status, summary, round, findings }: GameRow): TournamentGame {
  const { rules, score, result, table, deal }: Required<StoredSummary> = JSON.parse(summary);
  const ended = status === "playing" ? null : { score: score ?? 0, result };
  const { slot, leg, entrants, seats, paused, held, stoppedAt, neverMoved } = table;
  // Field by field, as a spread would give games many hidden classes and slow down every pass over them.
  return {
    id,
    rules,
    par: parOf({ rules, deal }),
    round: round ?? 0,
    status: status as GameStatus,
    slot,
    leg,
    entrants,
    seats,
    paused,
    held,
    stoppedAt,
    neverMoved,
    ended,
    findings: JSON.parse(findings ?? "null"),
  };
}

export function withGames(known: Snapshot["games"], changed: readonly TournamentGame[]): Snapshot["games"] {
  if (changed.length === 0) return known;
  const copies = new Map<number, RoundGames[number][]>();
  for (const game of changed) {
    const slots = copies.get(game.round) ?? (known[game.round] ?? NO_GAMES).slice();
    const others = (slots[game.slot] ?? NO_GAMES).filter(({ id }) => id !== game.id);
    slots[game.slot] = [...others, game].sort((a, b) => a.leg - b.leg);
    copies.set(game.round, slots);
  }
  const games = known.slice();
  for (const [round, slots] of copies) games[round] = slots;
  return games;
}

export function gamesAt({ games }: Snapshot, round: number, slot: number): readonly TournamentGame[] {
  return games[round]?.[slot] ?? NO_GAMES;
}

export function allGames({ games }: Snapshot): TournamentGame[] {
  return games.flatMap((round) => gamesIn(round ?? NO_GAMES));
}

/** In order of slot. An arena has thousands, for which `flat` takes ten times as long. */
export const gamesIn = memoized((round: RoundGames): readonly TournamentGame[] => {
  const games: TournamentGame[] = [];
  for (const slot of round) if (slot) games.push(...slot);
  return games;
});

const liveIn = memoized((round: RoundGames) => gamesIn(round).filter(({ ended }) => !ended));

/** In order of round and slot. */
export function liveGames({ games }: Pick<Snapshot, "games">): TournamentGame[] {
  return games.flatMap((round) => liveIn(round ?? NO_GAMES));
}
