import { balanced } from "../bots/balanced.ts";
import { random as randomBot } from "../bots/random.ts";
import { replay } from "../game/history.ts";
import { playLegal } from "../game/play.ts";
import { holdings, lastOffer, opening, type Position, score, turn } from "../game/position.ts";
import { type Alpha, capacity, type Move, type Role } from "../game/rules.ts";
import { ascending, range } from "../lists.ts";
import { oneOf, type Random, randomInt, randomStream, shuffled } from "../random.ts";
import { Solver } from "../review/solver.ts";
import { papersMoves } from "./choices.ts";
import { type Classified, classify } from "./classify.ts";
import { renumbered, unnumbered } from "./numbering.ts";
import type { Level, Puzzle } from "./puzzle.ts";

const SIZES = [5, 6, 6, 6, 7, 7, 7, 8];
const ALPHAS: readonly Alpha[] = [2, 3, "inf"];
const LONGEST_HISTORY = 9;
const RENUMBERINGS = 6;
const LEVEL_RATINGS: Readonly<Record<Level, number>> = { 1: 1400, 2: 1750, 3: 2000 };

export interface Candidate extends Omit<Puzzle, "id"> {
  /** Lower is better: a short history, a small board, and few moves that work. */
  readonly clutter: number;
  /** The same for puzzles that are likely to teach the same thing. */
  readonly idea: string;
}

/** The distinct puzzles that come up in that many seeded games. */
export function findPuzzles(seed: number, games: number): Candidate[] {
  const seen = new Set<string>();
  return range(1, games).flatMap((game) => {
    const random = randomStream(seed, "puzzles", game);
    const solver = new Solver();
    return plausibleGame(random).flatMap((position) => {
      const key = unnumbered(position);
      const classified = !seen.has(key) && classify(position, solver);
      seen.add(key);
      return classified && keepsItsLevel(position, classified, solver, random) ? candidate(position, classified) : [];
    });
  });
}

/** Random offers, answered mostly as BALANCED would. It stops at a starved task, which would only be in the way. */
function plausibleGame(random: Random): Position[] {
  const positions = [opening({ size: oneOf(SIZES, random), alpha: oneOf(ALPHAS, random) })];
  for (let position = positions[0] as Position; position.moves.length < LONGEST_HISTORY; positions.push(position)) {
    const most = Math.min(capacity(position.rules.alpha), 3);
    const few = (): Move => ascending(shuffled(lastOffer(position), random).slice(0, randomInt(random, 1, most)));
    const isOffer = turn(position) === "builder";
    position = playLegal(
      position,
      isOffer ? randomBot(position, random()) : random() < 0.6 ? balanced(position) : few(),
    );
    if (!isOffer && score(position) < position.offers.length) break;
  }
  return positions;
}

/** The offer of `nemesis` depends on the numbering, and a match's second game has another. */
function keepsItsLevel(position: Position, { goal, level }: Classified, solver: Solver, random: Random): boolean {
  if (turn(position) === "scheduler") return true;
  return range(1, RENUMBERINGS).every(() => {
    const other = replay(position.rules, renumbered(position.rules, position.moves, random));
    return papersMoves(other).every((move) => (solver.value(playLegal(other, move)) === goal) === (level === 1));
  });
}

function candidate(position: Position, { goal, level, keeping, legal }: Classified): Candidate {
  const { rules, moves } = position;
  const role = turn(position) as Role;
  const rarity = Math.log2(legal / keeping.length);
  const groups = ascending(holdings(position).map(({ length }) => length));
  return {
    rules,
    moves,
    role,
    goal,
    level,
    rating: 10 * Math.round((LEVEL_RATINGS[level] + 60 * (rules.size - 6) + 50 * (rarity - 2)) / 10),
    clutter: moves.length + rules.size + Math.log2(keeping.length) / 2,
    idea: JSON.stringify([role, level, rules.size, groups, goal, keeping.length, legal]),
  };
}

/** The clearest of each role and level, with as many different ideas among them as there are. */
export function chooseBest(candidates: readonly Candidate[], each: number): Candidate[] {
  const ideas = new Map<string, number>();
  const ranked = candidates
    .toSorted((a, b) => a.clutter - b.clutter)
    .map((puzzle) => {
      const repeats = ideas.get(puzzle.idea) ?? 0;
      ideas.set(puzzle.idea, repeats + 1);
      return { puzzle, cost: puzzle.clutter + 1.5 * repeats };
    })
    .sort((a, b) => a.cost - b.cost);
  const counts = new Map<string, number>();
  return ranked.flatMap(({ puzzle }) => {
    const kind = `${puzzle.role} ${puzzle.level}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return (counts.get(kind) as number) <= each ? puzzle : [];
  });
}
