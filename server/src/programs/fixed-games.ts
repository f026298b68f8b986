import type { Alpha, Role, Rules } from "@bvs/shared/game/rules";
import { CannotStart, TimedOut } from "./faults.ts";
import { type PlayedOut, type Player, playGame } from "./player.ts";
import type { Trial } from "./suite.ts";

/** Each one takes seconds, so after this many with one α the rest of its games are given up. */
const MOST_TIMEOUTS = 3;

/** The outcome of each trial; null for one that was never reached. A fault spoils only its own game. */
export async function playFixedGames(
  player: Player,
  role: Role,
  trials: readonly Trial[],
  onProgress: (done: number) => void,
): Promise<(PlayedOut | null)[]> {
  const played: (PlayedOut | null)[] = trials.map(() => null);
  const timeouts = new Map<Alpha, number>();
  const spoiled = new Set<Rules>();
  let [done, hasFinished] = [0, false];
  // Until it has finished a game, it gets one try of each board and one timeout for each α. The rest come afterwards.
  const isPutOff = (rules: Rules): boolean =>
    hasFinished ? (timeouts.get(rules.alpha) ?? 0) >= MOST_TIMEOUTS : timeouts.has(rules.alpha) || spoiled.has(rules);

  for (const [index, { rules, bot, seed }] of [...trials.entries(), ...trials.entries()]) {
    if (played[index] || isPutOff(rules)) continue;
    const game = await playGame(player, role, rules, (position) => bot(position, seed));
    played[index] = game;
    if (game.fault instanceof CannotStart) break;
    if (game.fault instanceof TimedOut) timeouts.set(rules.alpha, (timeouts.get(rules.alpha) ?? 0) + 1);
    if (game.fault) spoiled.add(rules);
    else hasFinished = true;
    onProgress(++done);
  }
  return played;
}
