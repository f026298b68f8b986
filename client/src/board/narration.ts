import { counted, serversName, taskList, taskName } from "@bvs/shared/game/notation";
import { holdersOf, holdings, type Position, turn } from "@bvs/shared/game/position";
import { type ByRole, capacity, type Move, type Role, roleAt, taskAt } from "@bvs/shared/game/rules";

export interface Prompt {
  readonly title: string;
  readonly help: string;
}

/** Whose turn it is and what to do, told to the player in one role, or with a null role to a spectator. */
export function promptAt(position: Position, role: Role | null, names: ByRole<string>): Prompt {
  const mover = turn(position);
  const task = taskName(taskAt(position.moves.length));
  if (mover === null) return { title: "The game is over", help: "" };
  if (mover !== role) {
    const doing = mover === "builder" ? `choosing where task ${task} can run` : `giving task ${task} its servers`;
    return { title: `${names[mover]} is ${doing}`, help: "" };
  }
  if (mover === "builder") {
    return {
      title: `Your turn: choose where task ${task} can run`,
      help: "Offer any servers. Your aim is to hold Scheduler to par, or under it.",
    };
  }
  const most = capacity(position.rules.alpha);
  const howMany = most === 1 ? "one" : most >= position.holders.length ? "any" : `up to ${most}`;
  const stealing =
    position.offers.length > 1 ? "You may take them from earlier tasks." : "A later task may take them from it.";
  return {
    title: `Your turn: give task ${task} its servers`,
    help: `Pick ${howMany} of the servers it can run on (dotted lines). ${stealing}`,
  };
}

/** One move in a sentence. `before` is the position in which it was made. */
export function narrate(before: Position, move: Move, names: ByRole<string>): string {
  const ply = before.moves.length;
  const task = taskName(taskAt(ply));
  if (roleAt(ply) === "builder") return `${names.builder} offered task ${task} ${serversName(move)}.`;
  const donors = holdersOf(before, move);
  const held = holdings(before);
  const starved = donors.filter((donor) => held[donor]?.every((server) => move.includes(server)));
  const taking = donors.length > 0 ? `, taking from ${taskList(donors)}` : "";
  const starving = starved.length > 0 ? ` ${taskList(starved)} starved.` : "";
  return `${names.scheduler} gave task ${task} ${serversName(move)}${taking}.${starving}`;
}

export function servedName(served: number): string {
  return `${counted(served, "task")} served`;
}
