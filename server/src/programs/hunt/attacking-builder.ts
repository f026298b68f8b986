import { type Attack, attackAt, retire } from "@bvs/shared/bots/attack";
import { afterPresenting, attackCounts, fewestSafe, withOneRetired } from "@bvs/shared/bots/attack-counts";
import { nemesis } from "@bvs/shared/bots/nemesis";
import { play, playLegal } from "@bvs/shared/game/play";
import { holderOf, holdings, lastOffer, type Position, score, turn } from "@bvs/shared/game/position";
import { reserveFrom } from "@bvs/shared/game/reserve";
import { capacity, type Move, type Rules, type Server } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { oneOf, type Random, randomInt, shuffled } from "@bvs/shared/random";
import { par } from "@bvs/shared/theory/par";
import type { Attacker, Judgement, Line, Look } from "./attacker.ts";

const WITHHOLDING_CHANCE = 0.4;
const STRAYING_CHANCE = 0.15;

/** Each leaves some live servers out of one offer, which is then not nested. */
const WITHHOLDINGS: readonly ((position: Position, live: Move, random: Random) => Server[])[] = [
  (position, live, random) => {
    const idle = live.filter((server) => holderOf(position, server) === null);
    return shuffled(idle, random).slice(randomInt(random, 0, random() < 0.5 ? idle.length : 4));
  },
  (_, live, random) => shuffled(live, random).slice(randomInt(random, 1, live.length)),
  (position, _, random) => holdings(position).flatMap((held) => (random() < 0.4 ? held : [])),
  (position, _, random) => holdings(position).flatMap((held) => held.slice(randomInt(random, 1, held.length))),
];

/**
 * Against a Scheduler on a large board: the paper's attack, with its choices made at random. It judges a line as if
 * its offers were nested, which flatters those that `withhold`. So the two kinds are searched apart.
 */
export function attackingBuilder(rules: Rules, withholds: boolean): Attacker {
  const [alpha, target] = [Math.min(capacity(rules.alpha), rules.size), par(rules)];
  const attackIn = ({ position, live }: Line): Attack => attackAt(position, live ?? range(1, rules.size));

  /** The numbers to retire that concede at most `slack` more than the best, in order. */
  function goodCounts(attack: Attack, slack: number): number[] {
    const safe: number[] = [];
    for (let counts = attackCounts(attack), madeSafe = 0; counts.debt >= 0; counts = withOneRetired(counts)) {
      safe.push(madeSafe + afterPresenting(counts, alpha));
      madeSafe += Number(counts.loose === 0);
    }
    const most = Math.min(...safe) + slack;
    return range(0, attack.debt).filter((count) => (safe[count] as number) <= most);
  }

  function look(line: Line): Look {
    const { position } = line;
    const counts = attackCounts(attackIn(line));
    const { loose, groups, debt } = counts;
    const isOffered = turn(position) === "scheduler";
    /** By the final score if `nemesis` and `balanced` took over. */
    function judge(): Judgement | null {
      if (withholds && !canKeepTo(line)) return null;
      const canServe = loose > 0 || (groups[0] ?? 0) > 1;
      const safe =
        isOffered && canServe ? afterPresenting({ ...counts, debt: debt - 1 }, alpha) : fewestSafe(counts, alpha);
      const lead = target - (score(position) - groups.length + safe);
      if (lead <= 0 && (score(position) >= target || !canServe)) return null;
      return { lead, kind: `${Math.min(loose, 3)} ${debt} ${Math.min((groups[0] ?? 0) - (groups.at(-1) ?? 0), 3)}` };
    }
    const idle = position.holders.filter((task) => task === null).length;
    return {
      key: `${score(position)} ${loose} ${idle} ${debt} ${groups} ${isOffered && lastOffer(position).length}`,
      judge,
    };
  }

  return {
    tries: 2,
    look,
    press(line): Line {
      const attack = attackIn(line);
      return offering(line.position, retire(attack, goodCounts(attack, 0)[0] ?? 0), []);
    },
    extender(line): (random: Random) => Line {
      const attack = attackIn(line);
      const [best, fair] = [goodCounts(attack, 0), goodCounts(attack, 1)];
      return (random) => {
        const groups = shuffled(attack.groups, random).sort((a, b) => b.length - a.length);
        const live = retire({ ...attack, groups }, oneOf(random() < STRAYING_CHANCE ? fair : best, random));
        const isWithheld = withholds && random() < WITHHOLDING_CHANCE;
        return offering(
          line.position,
          live,
          isWithheld ? oneOf(WITHHOLDINGS, random)(line.position, live, random) : [],
        );
      };
    },
  };
}

/** Whether hindsight could still serve all the tasks to come from the live servers. */
function canKeepTo({ position, live }: Line): boolean {
  return !live || reserveFrom(position, live).length === position.rules.size - position.matching.size;
}

/** It withholds no more than half, or the line would be flattered too much. Where the live servers will not do, `nemesis` moves. */
function offering(position: Position, live: Move, withheld: readonly Server[]): Line {
  const next = play(
    position,
    live.filter((server) => !withheld.includes(server)),
  );
  if (next.ok && 2 * lastOffer(next.value).length >= live.length) return { position: next.value, live };
  if (withheld.length > 0) return offering(position, live, []);
  const offer = nemesis(position);
  return { position: playLegal(position, offer), live: offer };
}
