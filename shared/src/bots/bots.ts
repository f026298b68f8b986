import { playLegal } from "../game/play.ts";
import { type Position, turn } from "../game/position.ts";
import type { ByRole } from "../game/rules.ts";
import { balanced } from "./balanced.ts";
import type { Bot } from "./bot.ts";
import { greedy } from "./greedy.ts";
import type { BotName } from "./names.ts";
import { nemesis } from "./nemesis.ts";
import { perfect } from "./perfect.ts";
import { proof } from "./proof.ts";
import { random } from "./random.ts";
import { ranking } from "./ranking.ts";
import { staircase } from "./staircase.ts";

export const BOTS: Readonly<Record<BotName, Bot>> = {
  balanced,
  greedy,
  ranking,
  nemesis,
  proof,
  staircase,
  random,
  perfect,
};

/** Lets two bots finish the game. */
export function playOut(from: Position, bots: ByRole<Bot>, seed: number): Position {
  let position = from;
  for (let role = turn(position); role !== null; role = turn(position)) {
    position = playLegal(position, bots[role](position, seed));
  }
  return position;
}
