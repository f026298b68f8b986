import { playOut } from "@bvs/shared/bots/bots";
import { replay } from "@bvs/shared/game/history";
import { playLegal } from "@bvs/shared/game/play";
import type { Position } from "@bvs/shared/game/position";
import { byRole, type Move, type Rules } from "@bvs/shared/game/rules";
import { groupBy } from "@bvs/shared/lists";
import type { Answer } from "@bvs/shared/protocol/debrief";
import { unnumbered } from "@bvs/shared/puzzles/numbering";
import { Solver } from "@bvs/shared/review/solver";

export interface Answered {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  /** Each student's. */
  readonly answers: readonly Move[];
  /** The mistake that the question comes from. */
  readonly played: Move;
}

/** Stored as JSON. */
export interface JudgedAnswer extends Answer {
  readonly value: number | null;
  /** Best play after it, to the end. */
  readonly rest: readonly Move[];
}

/** The same for two moves that differ only in how the servers are numbered. */
export function answerKey(position: Position, move: Move): string {
  return unnumbered(playLegal(position, move));
}

/** The commonest first. */
export function splitOf(position: Position, answers: readonly Move[]): Answer[] {
  const distinct = [...groupBy(answers, String).values()].sort((a, b) => b.length - a.length);
  return [...groupBy(distinct, ([move = []]) => answerKey(position, move)).values()]
    .map((alike) => ({ servers: alike[0]?.[0] ?? [], count: alike.flat().length, alike: alike.length > 1 }))
    .sort((a, b) => b.count - a.count);
}

/** Each answer, with the mistake that was played and a move that keeps the value if nobody gave them. */
export function judgeAnswers({ rules, moves, answers, played }: Answered): JudgedAnswer[] {
  const [solver, position] = [new Solver(), replay(rules, moves)];
  const value = solver.value(position);
  const best = solver.move(position);
  const bestPlay = byRole(() => (next: Position) => solver.move(next));
  function judged(answer: Answer): JudgedAnswer {
    const after = playLegal(position, answer.servers);
    const leadsTo = solver.value(after);
    const rest = leadsTo === null ? [] : playOut(after, bestPlay, 0).moves.slice(after.moves.length);
    return { ...answer, value: leadsTo, rest };
  }

  const given = splitOf(position, answers).map(judged);
  const isKept = given.some((answer) => answer.value === value);
  const wasRepeated = given.some(({ servers }) => answerKey(position, servers) === answerKey(position, played));
  const missing = [...(isKept ? [] : [best]), ...(wasRepeated ? [] : [played])];
  return [...given, ...missing.map((servers) => judged({ servers, count: 0, alike: false }))];
}
