import { playLegal } from "@bvs/shared/game/play";
import { type Position, turn } from "@bvs/shared/game/position";
import type { Move, Role } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { type Random, shuffled } from "@bvs/shared/random";
import type { Attacker, Judgement, Line } from "./attacker.ts";

/** This many better lines of its kind weigh as much against a line as a task of lead. */
const CROWD = 8;
/** A line in which the program has more than this in hand is given up. */
const MOST_BEHIND = 1;

export interface BeamSearch {
  readonly from: Position;
  /** The program's. */
  readonly role: Role;
  readonly attacker: Attacker;
  /** How many lines it takes on. */
  readonly width: number;
  readonly random: Random;
  ask(position: Position): Promise<Move>;
}

interface Judged extends Judgement {
  readonly line: Line;
}

/** Takes many lines on together, move by move, and yields those in which the program seems to have let par go. */
export async function* doubtfulLines(search: BeamSearch): AsyncGenerator<Line> {
  const { role, attacker, width, ask } = search;
  let lines: readonly Line[] = [{ position: search.from }];
  for (let mover = turn(search.from); lines[0] && mover !== null; mover = lines[0] ? turn(lines[0].position) : null) {
    if (mover !== role) {
      lines = best(extensions(lines, search), search)
        .slice(0, width)
        .map(({ line }) => line);
      continue;
    }
    const isForeseen = Boolean(attacker.foresee?.(lines[0].position));
    const answered: Line[] = [];
    for (const { position, live } of lines)
      answered.push({ live, position: playLegal(position, attacker.foresee?.(position) ?? (await ask(position))) });
    const judged = isForeseen ? null : best(answered, search);
    if (judged?.[0] && judged[0].lead > 0) yield judged[0].line;
    lines = judged?.map(({ line }) => line) ?? answered;
  }
}

/** Each line's best move, and its share of moves at random. */
function* extensions(lines: readonly Line[], { attacker, width, random }: BeamSearch): Iterable<Line> {
  const each = range(1, Math.ceil((width * attacker.tries) / lines.length));
  for (const line of lines) {
    const extend = attacker.extender(line);
    yield attacker.press(line);
    for (const _ of each) yield extend(random);
  }
}

/** The distinct lines that are worth going on with: those that lead first, and otherwise some of every kind. */
function best(lines: Iterable<Line>, { attacker, random }: BeamSearch): Judged[] {
  const judged: Judged[] = [];
  const seen = new Set<string>();
  for (const line of lines) {
    const { key, judge } = attacker.look(line);
    const judgement = seen.has(key) ? null : judge();
    seen.add(key);
    if (judgement && judgement.lead >= -MOST_BEHIND) judged.push({ lead: judgement.lead, kind: judgement.kind, line });
  }
  const before = new Map<string, number>();
  return shuffled(judged, random)
    .sort((a, b) => b.lead - a.lead)
    .map((one) => {
      const count = before.get(one.kind) ?? 0;
      before.set(one.kind, count + 1);
      return { one, rank: count / CROWD - one.lead };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ one }) => one);
}
