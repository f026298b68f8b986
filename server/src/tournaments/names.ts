import { memoized } from "@bvs/shared/memoized";
import unhomoglyph from "unhomoglyph";

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const BLANKS = /[\s\u2800]+/g;

function visible(name: string): string {
  return name.replace(INVISIBLE, "").normalize("NFKC").replace(BLANKS, " ").trim();
}

/** Equal for two spellings of one name, which differ only in case or in what cannot be seen. */
export function nameKey(name: string): string {
  return visible(name).toLowerCase();
}

/** Unicode's skeleton (UTS #39): the same for letters that look the same, whatever their script. */
function skeleton(text: string): string {
  return unhomoglyph(text.normalize("NFD")).normalize("NFD");
}

/** Two names that share one of these could be taken for each other. Some letters look alike in one case only. */
export function looksOf(name: string): readonly string[] {
  return [`small ${skeleton(nameKey(name))}`, `as written ${skeleton(visible(name))}`];
}

/** A listed student goes by their label. */
export interface Named {
  readonly name: string;
  readonly label?: string;
}

const looksOfPerson = memoized(({ name, label }: Named) => looksOf(label ?? name));

/** Gives out names that can be told apart by eye, from each other and from those that it began with. */
export class DistinctNames {
  private readonly taken = new Set<string>();
  /** The last number given to each name, so that many namesakes take linear time. */
  private readonly counts = new Map<string, number>();

  constructor(people: readonly Named[] = []) {
    for (const person of people) for (const look of looksOfPerson(person)) this.taken.add(look);
  }

  isTaken(name: string): boolean {
    return looksOf(name).some((look) => this.taken.has(look));
  }

  /** "Sam", then "Sam (2)". */
  take(name: string): string {
    const looks = looksOf(name);
    let count = Math.max(1, ...looks.map((look) => this.counts.get(look) ?? 1));
    let candidate = name;
    while (this.isTaken(candidate)) candidate = `${name} (${++count})`;
    for (const look of looks) this.counts.set(look, count);
    for (const look of looksOf(candidate)) this.taken.add(look);
    return candidate;
  }
}
