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

export interface SlipIn {
  readonly game: TournamentGame;
  readonly slip: Slip;
}

/** Who met one position, and who went wrong in it. */
interface Tally {
  readonly met: Set<EntrantNumber>;
  readonly wrong: Set<EntrantNumber>;
  example: SlipIn | null;
}

export function positionBefore({ game: { rules, findings }, slip }: SlipIn): DebriefPosition {
  const { moves, start } = findings as Findings;
  return { rules, moves: moves.slice(0, slip.ply), start, value: slip.before };
}

/** The keys of the positions in which a role moved. */
function keysOf({ findings }: TournamentGame, role: Role): string[] {
  return findings?.keys.filter((_, index) => roleAt(findings.start + index) === role) ?? [];
}

function slipsOf(game: TournamentGame, role: Role): SlipIn[] {
  return game.findings?.slips.filter(({ ply }) => roleAt(ply) === role).map((slip) => ({ game, slip })) ?? [];
}

function tallies(games: readonly TournamentGame[]): Map<string, Tally> {
  const byKey = new Map<string, Tally>();
  for (const game of games) {
    const { keys, start, slips } = game.findings ?? NO_FINDINGS;
    for (const [index, key] of keys.entries()) {
      const entrant = game.entrants[roleAt(start + index)];
      if (entrant === null) continue;
      const tally = byKey.get(key) ?? { met: new Set(), wrong: new Set(), example: null };
      byKey.set(key, tally);
      tally.met.add(entrant);
      const slip = slips.find(({ ply }) => ply === start + index);
      if (!slip) continue;
      tally.wrong.add(entrant);
      tally.example ??= { game, slip };
    }
  }
  return byKey;
}

/** Of two that caught as many, the one that lost par comes first, and then the one with more left to play. */
function commonest(byKey: ReadonlyMap<string, Tally>): CommonSlip[] {
  return [...byKey.values()]
    .flatMap(({ met, wrong, example }) => (example ? [{ ...example, met: met.size, wrong: wrong.size }] : []))
    .sort((a, b) => b.wrong - a.wrong || Number(b.slip.lostPar) - Number(a.slip.lostPar) || a.slip.ply - b.slip.ply)
    .slice(0, MOST_SLIPS)
    .map(({ game, slip, met, wrong }) => ({
      ...positionBefore({ game, slip }),
      game: game.id,
      ply: slip.ply,
      wrong,
      met,
      canAsk: slip.solved,
    }));
}

/** A whole game in which someone made no mistake: the one that passed where the most others went wrong. */
function goodGame({ state }: Snapshot, games: readonly TournamentGame[], byKey: Map<string, Tally>): GoodGame | null {
  let best: { game: TournamentGame; flawless: Role[]; merit: number } | null = null;
  for (const game of games) {
    if (typeof game.findings?.value !== "number" || playedScore(game.ended) === null) continue;
    const flawless = ROLES.filter((role) => game.entrants[role] !== null && slipsOf(game, role).length === 0);
    const trapsPassed = flawless.flatMap((role) => keysOf(game, role)).map((key) => byKey.get(key)?.wrong.size ?? 0);
    const merit = flawless.length * (1 + sum(trapsPassed));
    if (merit > (best?.merit ?? 0)) best = { game, flawless, merit };
  }
  if (!best) return null;
  const { id, entrants } = best.game;
  return { game: id, names: best.flawless.map((role) => entrantAt(state, entrants[role] as EntrantNumber).name) };
}

export const debriefOf = memoized((snapshot: Snapshot): Debrief | null => {
  if (!hasDebrief(snapshot)) return null;
  const games = debriefedGames(snapshot);
  const byKey = tallies(games);
  return {
    games: games.length,
    reviewed: games.filter(({ findings }) => findings).length,
    slips: commonest(byKey),
    goodGame: goodGame(snapshot, games, byKey),
  };
});

/** The latest of their mistakes that lost par; failing that any of theirs, and failing that an opponent's. */
export function turningPointOf(games: readonly TournamentGame[], entrant: EntrantNumber): TurningPoint | null {
  const candidates = games.flatMap((game) =>
    ROLES.flatMap((role) => slipsOf(game, role).map((found) => ({ ...found, own: game.entrants[role] === entrant }))),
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
