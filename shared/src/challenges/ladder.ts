import type { Move, Role, Rules } from "../game/rules.ts";
import { range } from "../lists.ts";

/** A game against the optimal bot that teaches one idea. Its id is stored with players' progress, and never changes. */
export interface Challenge {
  readonly id: string;
  readonly title: string;
  readonly role: Role;
  readonly rules: Rules;
  /** The moves that have been made when the player sits down. */
  readonly moves?: readonly Move[];
  /** Even lazy play passes it: it is there to be seen. */
  readonly introductory?: boolean;
  /** Each move is suggested, with its reason. */
  readonly guided?: boolean;
  readonly scene: string;
  readonly hint: string;
  readonly lesson: string;
}

const SIX = range(1, 6);
const SEVEN = range(1, 7);
const EIGHT = range(1, 8);

export const LADDER: readonly Challenge[] = [
  {
    id: "first-game",
    title: "Your first game",
    role: "scheduler",
    rules: { size: 4, alpha: 2 },
    introductory: true,
    guided: true,
    scene: "Four tasks arrive, one at a time. A task is served if it holds a server when the game ends.",
    hint: "Pick the suggested servers, then press Assign.",
    lesson:
      "Hindsight serves all four, but nobody who must decide as tasks arrive can be sure of more than three. That is par, and you made it.",
  },
  {
    id: "classical-half",
    title: "The classical half",
    role: "scheduler",
    rules: { size: 6, alpha: 1 },
    introductory: true,
    scene: "Here a task may hold only one server.",
    hint: "Take an idle server whenever there is one. Which one makes no difference.",
    lesson:
      "Whatever you picked, the last tasks could run only there. With one server a task, half is all that anyone can promise.",
  },
  {
    id: "spring-the-trap",
    title: "Spring the trap",
    role: "builder",
    rules: { size: 6, alpha: 1 },
    scene: "Change sides: you choose where each task can run.",
    hint: "Offer everything three times. Then offer only the servers that Scheduler took.",
    lesson:
      "Wide offers cost you nothing and make Scheduler commit. Hindsight would have sent the early tasks to the servers that it left idle.",
  },
  {
    id: "hold-several",
    title: "Hold several",
    role: "scheduler",
    rules: { size: 6, alpha: 2 },
    scene: "A task may now hold two servers, though it needs only one.",
    hint: "Take two idle servers whenever you can. When none is idle, take one from a task that has two.",
    lesson: "A second server is a decision put off. Whichever of the two is wanted later, the task keeps the other.",
  },
  {
    id: "take-one-back",
    title: "Take one back",
    role: "scheduler",
    rules: { size: 8, alpha: 2 },
    moves: [EIGHT, [1, 2], EIGHT, [3, 4], EIGHT, [5, 6], EIGHT, [7, 8], EIGHT],
    scene: "Every server is taken, and tasks keep coming.",
    hint: "Take exactly one server, from a task that has two.",
    lesson:
      "A task with two servers can spare one for free. Taking more than you need only uses up what a later task could have had.",
  },
  {
    id: "never-starve",
    title: "Never starve a task",
    role: "scheduler",
    rules: { size: 7, alpha: 3 },
    moves: [SEVEN, [1], SEVEN, [2], SEVEN, [3, 4, 5], [1, 2, 3]],
    scene: "Two of the three offered servers are some task's last.",
    hint: "Watch the line under the board: it warns you before a task would starve.",
    lesson:
      "Starving one task to serve another gains nothing, and a starved task never comes back. Take only from those who keep something.",
  },
  {
    id: "balance",
    title: "Even things out",
    role: "scheduler",
    rules: { size: 7, alpha: 7 },
    moves: [SEVEN, SEVEN, SEVEN],
    scene: "One rich task holds everything. How much should the next one take?",
    hint: "Take from the richest task, one server at a time, until it has at most one more than you.",
    lesson:
      "Builder walks away from the largest group and aims at the smallest. Groups of equal size leave it nothing to choose.",
  },
  {
    id: "the-promise",
    title: "Builder's promise",
    role: "builder",
    rules: { size: 6, alpha: 2 },
    moves: [[1, 2], [1, 2], [1, 2], [2]],
    scene: "Servers 1 and 2 are each a task's last. Try offering only those, and see why you may not.",
    hint: "A and B need servers 1 and 2 even in hindsight. Offer servers 3 to 6 three times, and then only those of them that are some task's last.",
    lesson:
      "Hindsight must be able to serve every task, so each offer needs an open server (◆). Narrow offers close servers early, and cost you the trap.",
  },
  {
    id: "retire-idle",
    title: "Retire idle servers",
    role: "builder",
    rules: { size: 6, alpha: 2 },
    scene: "Scheduler now holds two servers a task.",
    hint: "Offer everything twice, then never again offer the two servers that are still idle.",
    lesson:
      "For each task so far you may leave one server out for good, as hindsight's place for that task. An idle one is pure loss to Scheduler.",
  },
  {
    id: "retire-held",
    title: "Let one task go",
    role: "builder",
    rules: { size: 6, alpha: 3 },
    moves: [SIX, [1, 2, 3], SIX, [4, 5, 6]],
    scene: "No server is idle, so there is none to retire for free.",
    hint: "Offer everything until two tasks are down to one server each. Then leave out all that the other two hold.",
    lesson:
      "Retire from the largest group. The first server makes its task safe; the rest of that group then go for nothing.",
  },
  {
    id: "punish",
    title: "Punish a slip",
    role: "builder",
    rules: { size: 7, alpha: 3 },
    moves: [SEVEN, [1], SEVEN, [2]],
    scene: "Scheduler began lazily, and plays perfectly from here. You can beat par.",
    hint: "Offer everything once more, then leave out the two idle servers. Finish with only the servers that are some task's last.",
    lesson:
      "Each server that Scheduler leaves idle is one that you can retire for nothing. Par only holds for those who take all that is free.",
  },
  {
    id: "figure-1",
    title: "Figure 1",
    role: "scheduler",
    rules: { size: 18, alpha: 2 },
    scene: "The paper's own example.",
    hint: "Idle servers first, as many as you may. Then take from a task that has two.",
    lesson:
      "You have played the paper's algorithm, BALANCED. With α = 2 it serves 5/9 of any large game, where one server a task serves half.",
  },
  {
    id: "figure-1-attack",
    title: "Figure 1, attacking",
    role: "builder",
    rules: { size: 18, alpha: 2 },
    scene: "The same board from the other side.",
    hint: "Offer everything six times and retire the six idle servers. Then, twice over: offer the rest twice, and retire a pair that one task holds.",
    lesson: "The ledger shows the proof's staircase: phases of 6, 2 and 2 tasks, then 8 tasks that all starve.",
  },
  {
    id: "unlimited",
    title: "No limit",
    role: "scheduler",
    rules: { size: 12, alpha: "inf" },
    scene: "A task may hold any number of servers.",
    hint: "Give the first task everything. After that, one server is not enough: take until the groups are even.",
    lesson:
      "Even with no limit, best play serves only about 58.8% of a large game. Most of that gain came with α = 2 and 3.",
  },
  {
    id: "unlimited-attack",
    title: "No limit, attacking",
    role: "builder",
    rules: { size: 12, alpha: "inf" },
    scene: "Scheduler will never leave a server idle.",
    hint: "Keep offering everything until as many tasks are down to one server as there are tasks to come.",
    lesson:
      "With nothing idle, you can only thin the groups out and then give up the largest. The small ones that remain starve the rest.",
  },
  {
    id: "spares",
    title: "Servers to spare",
    role: "builder",
    rules: { size: 6, alpha: 2, servers: 9, tasks: 8 },
    scene: "There are three servers and two tasks more than hindsight must match. The game ends once it can serve six.",
    hint: "A spare server that you offer is a gift. Offer only servers 1 to 6 four times, and then only those that are some task's last.",
    lesson: "Spares never help Builder, so par is the same with them. That is why the standard board has none.",
  },
];

export function challengeWithId(id: string): Challenge | undefined {
  return LADDER.find((challenge) => challenge.id === id);
}
