const WORD = /[\p{L}\p{N}]+/gu;
/** A tournament's code or a personal one, as they are shown. */
const CODE = /^[A-Z\d]{3,4}(?:-[A-Z\d]{3,4})+/;
const TASK = /^[A-D]?[A-Z]$/;
/** After "A" or "I", this makes it the English word. */
const ENGLISH_GOES_ON = /^(?:'m| (?!(?:and|can|could|gets|has|holds|is|keeps|loses|starve[sd]|would)\b)[a-z\d])/;
/** The fields in which the server sends what people are called. */
const NAME_FIELDS = new Set(["name", "nickname", "alias", "builder", "scheduler", "joined"]);

export interface Piece {
  readonly text: string;
  readonly isVerbatim: boolean;
}

/** Finds what a translator must leave alone: codes, tasks' letters, and every name that it has been shown. */
export class Verbatim {
  private readonly namesByFirstWord = new Map<string, Set<string>>();

  /** Notes the names anywhere in a message from the server. */
  learn(value: unknown, field = ""): void {
    if (Array.isArray(value)) for (const item of value) this.learn(item, field);
    else if (value && typeof value === "object") for (const [key, item] of Object.entries(value)) this.learn(item, key);
    else if (typeof value === "string" && NAME_FIELDS.has(field)) this.learnName(value);
  }

  split(text: string): Piece[] {
    const pieces: Piece[] = [];
    let done = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const found = index >= done && this.startingAt(text, index, word);
      if (!found) continue;
      if (index > done) pieces.push({ text: text.slice(done, index), isVerbatim: false });
      pieces.push({ text: found, isVerbatim: true });
      done = index + found.length;
    }
    return done < text.length ? [...pieces, { text: text.slice(done), isVerbatim: false }] : pieces;
  }

  private learnName(name: string): void {
    const [first] = name.matchAll(WORD);
    if (!first) return;
    const names = this.namesByFirstWord.get(first[0]) ?? new Set();
    this.namesByFirstWord.set(first[0], names.add(name.slice(first.index)));
  }

  private startingAt(text: string, index: number, word: string): string | undefined {
    const rest = text.slice(index);
    const [longestName] = [...(this.namesByFirstWord.get(word) ?? [])]
      .filter((name) => rest.startsWith(name) && !/^[\p{L}\p{N}]/u.test(rest.slice(name.length)))
      .sort((a, b) => b.length - a.length);
    return (
      longestName ?? CODE.exec(rest)?.[0] ?? (isTask(word, text.slice(0, index), rest.slice(1)) ? word : undefined)
    );
  }
}

function isTask(word: string, before: string, after: string): boolean {
  if (word !== "A" && word !== "I") return TASK.test(word);
  return /task $/i.test(before) || !ENGLISH_GOES_ON.test(after);
}

export const verbatim = new Verbatim();
