import { ROLES, type Role, roleAt } from "@bvs/shared/game/rules";
import { sum } from "@bvs/shared/lists";
import { memoized } from "@bvs/shared/memoized";
import type { CommonSlip, Debrief, DebriefPosition, GoodGame, TurningPoint } from "@bvs/shared/protocol/debrief";
import type { EntrantNumber } from "@bvs/shared/tournament/rounds";
import { playedScore } from "@bvs/shared/tournament/standings";
import { entrantAt } from "../entrant.ts";
import type { Snapshot, TournamentGame } from "../snapshot.ts";
import { type Findings, NO_FINDINGS, type Slip } from "./findings.ts";
import { debriefedGames, hasDebrief } from "./scope.ts";

const MOST_SLIPS = 6;
/** While more games than this wait for their reviews, a ranking would be costly and soon out of date. */
const MOST_AWAITED = 200;

export interface SlipIn {
  readonly game: TournamentGame;
  readonly slip: Slip;
}

/** Who went wrong in one position. */
interface Tally extends SlipIn {
  readonly key: string;
  readonly wrong: Set<EntrantNumber>;
}

export function positionBefore({ game: { rules, findings }, slip }: SlipIn): DebriefPosition {
  const { moves, start } = findings as Findings;
  return { rules, moves: moves.slice(0, slip.ply), start, value: slip.before };
}

function moverAt({ entrants }: TournamentGame, ply: number): EntrantNumber | null {
  return entrants[roleAt(ply)];
}

function tallies(games: readonly TournamentGame[]): Map<string, Tally> {
  const byKey = new Map<string, Tally>();
  for (const game of games) {
    const { keys, start, slips } = game.findings ?? NO_FINDINGS;
    for (const slip of slips) {
      const [key, entrant] = [keys[slip.ply - start] as string, moverAt(game, slip.ply)];
      if (entrant !== null && !byKey.get(key)?.wrong.add(entrant))
        byKey.set(key, { key, game, slip, wrong: new Set([entrant]) });
    }
  }
  return byKey;
}

function studentsWhoMet(games: readonly TournamentGame[], { key, slip: { ply } }: Tally): number {
  const met = games.filter(({ findings }) => findings?.keys[ply - findings.start] === key);
  return new Set(met.flatMap((game) => moverAt(game, ply) ?? [])).size;
}

/** Of two that caught as many, the one that lost par comes first, and then the earlier. */
function commonest(games: readonly TournamentGame[], byKey: ReadonlyMap<string, Tally>): CommonSlip[] {
  return [...byKey.values()]
    .sort(
      (a, b) =>
        b.wrong.size - a.wrong.size || Number(b.slip.lostPar) - Number(a.slip.lostPar) || a.slip.ply - b.slip.ply,
    )
    .slice(0, MOST_SLIPS)
    .map((tally) => ({
      ...positionBefore(tally),
      game: tally.game.id,
      ply: tally.slip.ply,
      wrong: tally.wrong.size,
      met: studentsWhoMet(games, tally),
      canAsk: tally.slip.solved,
    }));
}

/** A whole game in which someone made no mistake: the one that passed where the most others went wrong. */
function goodGame({ state }: Snapshot, games: readonly TournamentGame[], byKey: Map<string, Tally>): GoodGame | null {
  let best: { game: TournamentGame; flawless: Role[]; merit: number } | null = null;
  for (const game of games) {
    const { keys, start, slips, value } = game.findings ?? NO_FINDINGS;
    if (value === null || playedScore(game.ended) === null) continue;
    const flawless = ROLES.filter(
      (role) => game.entrants[role] !== null && !slips.some(({ ply }) => roleAt(ply) === role),
    );
    const ownKeys = keys.filter((_, index) => flawless.includes(roleAt(start + index)));
    const merit = flawless.length * (1 + sum(ownKeys.map((key) => byKey.get(key)?.wrong.size ?? 0)));
    if (merit > (best?.merit ?? 0)) best = { game, flawless, merit };
  }
  if (!best) return null;
  const { id, entrants } = best.game;
  return { game: id, names: best.flawless.map((role) => entrantAt(state, entrants[role] as EntrantNumber).name) };
}

export const debriefOf = memoized((snapshot: Snapshot): Debrief | null => {
  if (!hasDebrief(snapshot)) return null;
  const games = debriefedGames(snapshot);
  const counts = { games: games.length, reviewed: games.filter(({ findings }) => findings).length };
  if (counts.games - counts.reviewed > MOST_AWAITED) return { ...counts, slips: [], goodGame: null };
  const byKey = tallies(games);
  return { ...counts, slips: commonest(games, byKey), goodGame: goodGame(snapshot, games, byKey) };
});

/** The latest of their mistakes that lost par; failing that any of theirs, and failing that an opponent's. */
export function turningPointOf(games: readonly TournamentGame[], entrant: EntrantNumber): TurningPoint | null {
  const candidates = games.flatMap(
    (game) => game.findings?.slips.map((slip) => ({ game, slip, own: moverAt(game, slip.ply) === entrant })) ?? [],
  );
  const weight = ({ own, slip }: (typeof candidates)[number]): number => 2 * Number(own) + Number(slip.lostPar);
  const chosen = candidates.sort((a, b) => weight(a) - weight(b)).at(-1);
  if (!chosen) return null;
  const { game, slip, own } = chosen;
  return {
    ...positionBefore(chosen),
    game: game.id,
    own,
    played: game.findings?.moves[slip.ply] ?? [],
    after: slip.after,
  };
}
