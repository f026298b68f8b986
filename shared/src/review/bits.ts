/** A small set, as the bits of a number. */
export type Bits = number;

export function sizeOf(set: Bits): number {
  const pairs = set - ((set >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

export function lowest(set: Bits): Bits {
  return set & -set;
}

/** Each member, as a set of its own. */
export function members(set: Bits): Bits[] {
  const found: Bits[] = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) found.push(lowest(rest));
  return found;
}

export function union(sets: readonly Bits[]): Bits {
  let all = 0;
  for (const set of sets) all |= set;
  return all;
}
