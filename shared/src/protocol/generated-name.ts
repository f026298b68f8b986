import type { Random } from "../random.ts";

const ADJECTIVES = "Bold Brave Bright Calm Clever Eager Gentle Jolly Keen Lively Lucky Merry Nimble Quiet Swift Witty";
const ANIMALS = "Badger Crane Falcon Fox Gecko Hare Heron Koala Lynx Marten Otter Owl Panda Puffin Robin Seal";

export function generateName(random: Random): string {
  return [ADJECTIVES, ANIMALS]
    .map((words) => words.split(" "))
    .map((list) => list[Math.floor(random() * list.length)])
    .join(" ");
}
