import { score } from "@bvs/shared/game/position";
import type { Alpha, Role, Rules } from "@bvs/shared/game/rules";
import { groupBy } from "@bvs/shared/lists";
import { par } from "@bvs/shared/theory/par";
import { playFixedGames } from "./fixed-games.ts";
import { Hunt } from "./hunt/hunt.ts";
import { madePar, type PlayedOut, type Player } from "./player.ts";
import { type Boards, type Trial, trialsFor } from "./suite.ts";

export const SEARCH = "the search";

export interface CheckedGame {
  readonly rules: Rules;
  readonly opponent: string;
  /** Null if a fault spoiled it, or it was never reached. */
  readonly score: number | null;
  readonly par: number;
  readonly passed: boolean;
}

/** A game in which the program missed par, or failed to move. */
export interface Failure extends PlayedOut {
  readonly opponent: string;
}

export interface Check {
  readonly games: readonly CheckedGame[];
  /** Smallest first, from the fixed games and from the search. */
  readonly failures: readonly Failure[];
  /** How many positions the search asked about. */
  readonly positions: number;
}

export interface CheckOptions extends Boards {
  readonly role: Role;
  /** Multiplies the search's positions. */
  readonly effort: number;
  readonly onProgress: (text: string) => void;
}

export async function check(player: Player, options: CheckOptions): Promise<Check> {
  const { role, effort, maxSize, onProgress } = options;
  const trials = trialsFor(role, options);
  const played = await playFixedGames(player, role, trials, (done) =>
    onProgress(`Played ${done} of ${trials.length} games`),
  );
  const games = trials.map((trial, index) => checkedGame(trial, played[index] ?? null, role));
  const failures: Failure[] = trials.flatMap(({ opponent }, index) => {
    const game = played[index];
    return game && !madePar(game, role) ? { ...game, opponent } : [];
  });

  const hunt = new Hunt(player, role, onProgress);
  async function search(alpha: Alpha, mostSize: number, pass: number): Promise<void> {
    const found = await hunt.find({ alpha, mostSize, effort, pass });
    if (found) failures.push({ ...found, opponent: SEARCH });
    failures.sort((a, b) => a.position.rules.size - b.position.rules.size);
  }
  for (const [alpha, ofAlpha] of groupBy(games, ({ rules }) => rules.alpha))
    if (ofAlpha.every(({ passed }) => passed)) await search(alpha, maxSize, 1);
  // A smaller loss is easier to learn from.
  const lost = smallestLoss(failures)?.position.rules;
  if (lost) await search(lost.alpha, lost.size - 1, 2);
  return { games, failures, positions: hunt.positions };
}

export function smallestLoss(failures: readonly Failure[]): Failure | undefined {
  return failures.find(({ fault }) => !fault);
}

export function smallestFault(failures: readonly Failure[]): Failure | undefined {
  return failures.find(({ fault }) => fault);
}

function checkedGame({ rules, opponent }: Trial, game: PlayedOut | null, role: Role): CheckedGame {
  const served = game && !game.fault ? score(game.position) : null;
  return { rules, opponent, score: served, par: par(rules), passed: game !== null && madePar(game, role) };
}
