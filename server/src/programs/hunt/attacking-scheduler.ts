import { evenedOut } from "@bvs/shared/bots/balanced";
import { playLegal } from "@bvs/shared/game/play";
import { lastOffer, type Position } from "@bvs/shared/game/position";
import { capacity, type Move, type Rules } from "@bvs/shared/game/rules";
import { sum } from "@bvs/shared/lists";
import type { Random } from "@bvs/shared/random";
import { par } from "@bvs/shared/theory/par";
import type { Attacker, Judgement, Line, Look } from "./attacker.ts";
import { type Offered, offeredIn, someAssignment, soundAssignment } from "./habits.ts";

/** How a Builder has played on a board. */
export interface Plan {
  /** How many servers it offered at each task. */
  readonly sizes: readonly number[];
  /** Whether it did so whatever Scheduler did, and between retirements repeated its offer. */
  readonly isFixed: boolean;
}

export function planOf(games: readonly Position[]): Plan {
  const sizes = games[0]?.offers.map(({ length }) => length) ?? [];
  const keepsTo = ({ offers }: Position): boolean =>
    offers.every(
      (offer, task) =>
        offer.length === sizes[task] && (sizes[task - 1] !== offer.length || `${offer}` === `${offers[task - 1]}`),
    );
  return { sizes, isFixed: games.every(keepsTo) };
}

/** Against a Builder on a large board: Schedulers of many habits, judged against its own plan and not the best one. */
export function attackingScheduler(rules: Rules, { sizes, isFixed }: Plan): Attacker {
  const [alpha, target] = [capacity(rules.alpha), par(rules)];

  /** The final score if the program kept to its plan, retired the right servers, and met `balanced`. */
  function likelyScore(position: Position, { idle, holders, served }: Offered): number {
    let groups = holders.filter(({ others }) => others === 0).map(({ offered }) => offered.length);
    let live = idle.length + sum(holders.map(({ offered }) => offered.length));
    let [loose, score] = [live - sum(groups), served];
    for (let task = position.moves.length >> 1; task < sizes.length; task++) {
      groups.sort((a, b) => b - a);
      for (; task >= position.offers.length && live > (sizes[task] as number); live--)
        loose = (loose > 0 ? loose : (groups.shift() as number)) - 1;
      const { left, taken } = evenedOut(groups, Math.min(loose, alpha));
      if (taken === 0) break;
      loose -= Math.min(loose, alpha);
      groups = [...left, taken];
      score++;
    }
    return score;
  }

  function look({ position }: Line): Look {
    const offered = offeredIn(position);
    const { idle, holders, served } = offered;
    function judge(): Judgement | null {
      const lead = likelyScore(position, offered) - target;
      if (lead < 0 || (lead === 0 && lastOffer(position).length <= (sizes.at(-1) as number))) return null;
      // What a rule for retiring can tell apart: idle servers, safe tasks, and the richest and poorest of the rest.
      const safe = holders
        .filter(({ others }) => others > 0)
        .map((one) => 4 * Math.min(one.offered.length, 3) + Math.min(one.others, 3));
      const rest = holders.filter(({ others }) => others === 0).map((one) => one.offered.length);
      return {
        lead,
        kind: `${Math.min(idle.length, 3)} ${safe.sort()} ${Math.min(Math.max(...rest), 5)} ${Math.min(...rest)}`,
      };
    }
    const shapes = holders.map((one) => one.offered.length * (rules.size + 1) + one.others).sort((a, b) => a - b);
    return { key: String.fromCharCode(served, idle.length, ...shapes), judge };
  }

  return {
    tries: 3,
    look,
    press: ({ position }) => ({ position: playLegal(position, soundAssignment(position)) }),
    extender({ position }): (random: Random) => Line {
      const offered = offeredIn(position);
      return (random) => ({ position: playLegal(position, someAssignment(offered, random)) });
    },
    foresee(position): Move | null {
      const offer = lastOffer(position);
      return isFixed && offer.length === sizes[position.offers.length] ? offer : null;
    },
  };
}
