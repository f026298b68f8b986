import { holderOf, lastOffer, type Position } from "@bvs/shared/game/position";
import { capacity, type Move, type Rules, type Server } from "@bvs/shared/game/rules";
import { oneOf, type Random, shuffled } from "@bvs/shared/random";

/** A task that holds some of the last offer. One that also holds others is taken to be safe. */
interface Holder {
  readonly offered: Server[];
  others: number;
}

/** Who has the servers of the last offer. */
export interface Offered {
  readonly rules: Rules;
  readonly idle: readonly Server[];
  readonly holders: readonly Holder[];
  readonly served: number;
}

/** A way to assign, of which BALANCED is one. */
interface Habit {
  readonly most: number;
  /** It takes from a task that holds this many more than it has taken, and never its last. */
  readonly gap: number;
  /** Whether it takes from safe tasks before the others (1), after them (-1), or by their size alone (0). */
  readonly safeFirst: number;
  /** How many offered servers it leaves to a safe task. */
  readonly leaves: number;
}

const SOUND: Habit = { most: Number.POSITIVE_INFINITY, gap: 2, safeFirst: 1, leaves: 0 };

export function offeredIn(position: Position): Offered {
  const idle: Server[] = [];
  const byTask = position.offers.map((): Holder => ({ offered: [], others: 0 }));
  for (const task of position.holders) if (task !== null) (byTask[task] as Holder).others++;
  const served = byTask.filter(({ others }) => others > 0).length;
  for (const server of lastOffer(position)) {
    const task = holderOf(position, server);
    const holder = task === null ? null : (byTask[task] as Holder);
    (holder?.offered ?? idle).push(server);
    if (holder) holder.others--;
  }
  return { rules: position.rules, idle, holders: byTask.filter(({ offered }) => offered.length > 0), served };
}

/** BALANCED, but from safe tasks first. */
export function soundAssignment(position: Position): Move {
  return assignment(offeredIn(position), SOUND);
}

/** By a habit drawn at random, with ties broken at random too. */
export function someAssignment(offered: Offered, random: Random): Move {
  const { size } = offered.rules;
  const habit = {
    most: oneOf([0, 1, 2, 2, 3, 4, size, Math.ceil(size ** random()), Math.ceil(size * random())], random),
    gap: oneOf([2, 1, -size], random),
    safeFirst: oneOf([-1, 0, 0, 1], random),
    leaves: oneOf([0, 1], random),
  };
  const idle = random() < 0.5 ? offered.idle : offered.idle.toReversed();
  return assignment({ ...offered, idle, holders: shuffled(offered.holders, random) }, habit);
}

function assignment({ rules, idle, holders }: Offered, habit: Habit): Move {
  const most = Math.min(habit.most, capacity(rules.alpha));
  const taken = idle.slice(0, most);
  const left = holders.map(({ offered }) => offered.length);
  while (taken.length < most) {
    let [donor, best] = [-1, Number.NEGATIVE_INFINITY];
    holders.forEach(({ others }, index) => {
      const count = left[index] as number;
      const gives = others > 0 ? count > habit.leaves : count >= Math.max(2, taken.length + habit.gap);
      const rank = count + others + (others > 0 ? habit.safeFirst * rules.size : 0);
      if (gives && rank > best) [donor, best] = [index, rank];
    });
    if (donor < 0) break;
    left[donor] = (left[donor] as number) - 1;
    taken.push(holders[donor]?.offered[left[donor] as number] as Server);
  }
  return taken;
}
