const ADJECTIVES = "Bold Brave Bright Calm Clever Eager Gentle Jolly Keen Lively Lucky Merry Nimble Quiet Swift Witty";
const ANIMALS = "Badger Crane Falcon Fox Gecko Hare Heron Koala Lynx Marten Otter Owl Panda Puffin Robin Seal";

function pick(words: string): string | undefined {
  const list = words.split(" ");
  return list[Math.floor(Math.random() * list.length)];
}

export function generateName(): string {
  return `${pick(ADJECTIVES)} ${pick(ANIMALS)}`;
}
