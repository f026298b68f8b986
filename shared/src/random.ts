/** A seeded stream of numbers in [0, 1). */
export type Random = () => number;

/** The stream for a seed and some labels. Other labels give an unrelated stream. */
export function randomStream(seed: number, ...labels: readonly (string | number)[]): Random {
  const key = [seed, ...labels].join("/");
  let state = 0;
  for (let index = 0; index < key.length; index++) state = scramble(state + key.charCodeAt(index));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
}

// The 32-bit finaliser of MurmurHash3: each input bit flips about half of the output.
function scramble(input: number): number {
  const once = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A whole number from `least` to `most`, both included. */
export function randomInt(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}

export function oneOf<T>(items: readonly T[], random: Random): T {
  return items[randomInt(random, 0, items.length - 1)] as T;
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
