import { range } from "@bvs/shared/lists";
import type { Puzzle } from "@bvs/shared/puzzles/puzzle";
import { randomStream } from "@bvs/shared/random";
import { ok } from "@bvs/shared/result";
import { pairArena, risingLevel, type Waiting } from "@bvs/shared/tournament/arena";
import type { EntrantNumber, Pair } from "@bvs/shared/tournament/rounds";
import { closingMs } from "@bvs/shared/tournament/time-limits";
import { append, type Judged } from "../append.ts";
import { entrantAt } from "../entrant.ts";
import type { TournamentEvent } from "../events.ts";
import { pairableEntrants } from "../left-out.ts";
import { resultsOf } from "../matches.ts";
import { isSuperseded, matchesOf, matchOf, opponentIn, type RoundState, timeLeftMs } from "../round.ts";
import { gamesAt, type Snapshot } from "../snapshot.ts";
import type { ExportedGame, GameMakers, TournamentFormat } from "./format.ts";
import { exportedMatch, firstGame, MATCH_PLAY, matchHeadings } from "./match-play.ts";

/** How long two wait for a third who is offline, and may only be reloading, before they meet again. */
export const PATIENCE_MS = 5000;

/** About as many as the largest Swiss has. */
const MOST_MATCHES = 50_000;

/** One round against the clock, in which whoever is free is paired again. */
export const ARENA: TournamentFormat = {
  ...MATCH_PLAY,
  takes: { duration: true },
  roundName: () => "The arena",
  matchName,
  returnsWhenLocked: true,

  plannedRounds: () => 1,
  whyNoRound: () => null,
  startRound: ({ state }, { uptime }) =>
    append({
      type: "round-started",
      pairing: { pairs: [], bye: null },
      plannedRounds: 1,
      endsAt: uptime() + (state.setup.durationSeconds as number) * 1000,
    }),
  duringRound(snapshot, makers): Judged | Promise<Judged> {
    const left = timeLeftMs(arenaOf(snapshot), makers.uptime()) as number;
    if (left === 0) return append(timeUp(snapshot));
    const isClosing = left <= closingMs(snapshot.state.setup.durationSeconds as number);
    return isClosing || arenaOf(snapshot).pairs.length >= MOST_MATCHES ? append() : newMatches(snapshot, makers);
  },
  // Its last games can be played out, which they could not with their clocks stopped.
  onEnd(snapshot): TournamentEvent[] {
    if (arenaOf(snapshot).cutOff) return [];
    const resumed: TournamentEvent = { type: "switched", switches: { paused: false } };
    return snapshot.state.switches.paused ? [timeUp(snapshot), resumed] : [timeUp(snapshot)];
  },
  isPlayedOut: (snapshot) => arenaOf(snapshot).cutOff !== undefined,
  isCalledOff: ({ rounds }, { slot }) => isSuperseded(rounds[0] as RoundState, slot),
  restsUntil,

  outOf: (snapshot) => ARENA.standings(snapshot)[0]?.points ?? 0,
  gameHeadings({ entrants, rounds }): string[] {
    const most = Math.max(0, ...entrants.map(({ number }) => matchesOf(rounds[0], number).length));
    return range(0, most - 1).flatMap((earlier) => matchHeadings(matchName(earlier)));
  },
  exportedGames: (snapshot, { number }) =>
    matchesOf(snapshot.state.rounds[0], number).flatMap((match): ExportedGame[] => {
      const games = exportedMatch(gamesAt(snapshot, 0, match), number);
      return resultsOf(snapshot, 0)[match] ? games : games.map((game) => ({ ...game, score: null }));
    }),
};

function matchName(earlier: number): string {
  return `Match ${earlier + 1}`;
}

function arenaOf({ state }: Snapshot): RoundState {
  return state.rounds[0] as RoundState;
}

function pointsOf(snapshot: Snapshot): Map<EntrantNumber, number> {
  return new Map(ARENA.standings(snapshot).map(({ entrant, points }) => [entrant, points]));
}

function timeUp(snapshot: Snapshot): TournamentEvent {
  return { type: "time-up", cutOff: resultsOf(snapshot, 0).flatMap((result, match) => (result ? [] : match)) };
}

/** Zero before their first match, and infinite during one. */
function restsUntil(snapshot: Snapshot, entrant: EntrantNumber): number {
  const match = matchOf(snapshot.state.rounds[0], entrant);
  if (match === undefined) return 0;
  if (!resultsOf(snapshot, 0)[match]) return Number.POSITIVE_INFINITY;
  return (gamesAt(snapshot, 0, match).at(-1)?.stoppedAt ?? 0) + (snapshot.state.setup.restSeconds as number) * 1000;
}

function waitingEntrants(snapshot: Snapshot, makers: GameMakers): Waiting[] {
  const [arena, now] = [arenaOf(snapshot), makers.uptime()];
  const active = pairableEntrants(snapshot).map((entrant) => ({
    entrant,
    waitedMs: now - restsUntil(snapshot, entrant),
    online: makers.isOnline(entrantAt(snapshot.state, entrant).player),
  }));
  const free = active.filter(({ waitedMs, online }) => online && waitedMs >= 0);
  if (free.length < 2) return [];
  const othersAreGone = active.every(({ waitedMs, online }) => waitedMs >= (online ? PATIENCE_MS : 0));
  const mayRepeat = free.length === 2 && (active.length === 2 || othersAreGone);

  const points = pointsOf(snapshot);
  return free.map(({ entrant }) => ({
    entrant,
    points: points.get(entrant) ?? 0,
    avoids: mayRepeat ? null : (opponentIn(arena, matchOf(arena, entrant) ?? -1, entrant) ?? null),
    passedOver: arena.passedOver?.[entrant] ?? 0,
  }));
}

async function dealsFor(
  snapshot: Snapshot,
  pairs: readonly Pair[],
  { dealer }: GameMakers,
): Promise<Puzzle[] | undefined> {
  const { state } = snapshot;
  const level = state.setup.deals?.level;
  if (!level) return undefined;
  const points = pointsOf(snapshot);
  const tables = pairs.map((pair) => ({
    level: level === "rising" ? risingLevel(Math.min(...pair.map((entrant) => points.get(entrant) ?? 0))) : level,
    players: pair.map((entrant) => entrantAt(state, entrant).player),
  }));
  return dealer.drawFromPack(state.seed, tables, arenaOf(snapshot).deals ?? []);
}

async function newMatches(snapshot: Snapshot, makers: GameMakers): Promise<Judged> {
  const { state } = snapshot;
  const arena = arenaOf(snapshot);
  const waiting = waitingEntrants(snapshot, makers);
  const pairs =
    waiting.length > 0 ? pairArena(waiting, arena.pairs, randomStream(state.seed, "pairing", state.seq)) : [];
  if (pairs.length === 0) return append();

  const deals = await dealsFor(snapshot, pairs, makers);
  const games = pairs.map((pair, index) =>
    makers.draft(firstGame(state, { round: 0, slot: arena.pairs.length + index, pair, deal: deals?.[index] })),
  );
  const paired = new Set(pairs.flat());
  const passedOver = waiting.map(({ entrant }) => entrant).filter((entrant) => !paired.has(entrant));
  return ok({ events: [{ type: "paired", pairs, deals: deals?.map(({ id }) => id), passedOver }], games });
}
