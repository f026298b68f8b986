// A player for Builder vs Scheduler. Its moves are legal, but it does not make par yet.
//
// Each turn is one line of JSON on stdin, and the answer is one line on stdout:
// a list of servers, numbered from 1. To debug, use console.error.
import { createInterface } from "node:readline";

/** Maps each server that is held to its task. Tasks count from 0. */
function holders(moves) {
  const held = new Map();
  // Offers and assignments take turns.
  for (let ply = 1; ply < moves.length; ply += 2) {
    for (const server of moves[ply]) held.set(server, (ply - 1) / 2);
  }
  return held;
}

/** Gives the new task some of its offer. */
function scheduler({ moves }) {
  const offer = moves.at(-1);
  const held = holders(moves);
  const idle = offer.filter((server) => !held.has(server));
  // To improve: a task may get up to rules.alpha servers (any number if that is "inf"),
  // and may take them from earlier tasks.
  return idle.slice(0, 1);
}

/** Chooses where the next task can run. */
function builder({ rules }) {
  // To improve: offering everything is always legal, but never leaves Scheduler short.
  return Array.from({ length: rules.size }, (_, index) => index + 1);
}

for await (const line of createInterface({ input: process.stdin })) {
  const turn = JSON.parse(line); // { role, rules, moves }
  console.log(JSON.stringify(turn.role === "builder" ? builder(turn) : scheduler(turn)));
}
