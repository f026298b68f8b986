import type { Bot } from "@bvs/shared/bots/bot";
import { BOTS, playOut } from "@bvs/shared/bots/bots";
import { type BotName, quickBotsFor } from "@bvs/shared/bots/names";
import { boardName } from "@bvs/shared/game/notation";
import { opening, type Position, score } from "@bvs/shared/game/position";
import type { Rules } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { hoarder } from "@bvs/shared/puzzles/recipes";
import { randomStream } from "@bvs/shared/random";
import { type GameReview, review } from "@bvs/shared/review/review";
import { EXACT_SERVERS } from "@bvs/shared/review/solver";
import { par } from "@bvs/shared/theory/par";
import { median, report } from "./measured.ts";

const FIGURE_1: Rules = { size: 18, alpha: 2 };
const SLIP_BOARDS: readonly Rules[] = [
  { size: 18, alpha: 3 },
  { size: 24, alpha: "inf" },
  { size: 37, alpha: 3 },
  { size: 64, alpha: 2 },
  { size: 64, alpha: 3 },
];
const LARGE_BOARDS: readonly Rules[] = [
  { size: 20, alpha: "inf" },
  { size: 128, alpha: 2 },
  { size: 80, alpha: "inf" },
  { size: 128, alpha: 5 },
  { size: 128, alpha: "inf" },
  { size: 100, alpha: 8, servers: 128, tasks: 128 },
];
const GAMES_A_BOARD = 30;

interface Reviewed extends GameReview {
  readonly cpuMs: number;
}

export async function benchReview(): Promise<void> {
  for (const rules of SLIP_BOARDS) benchSlips(rules);

  const schedulers = [BOTS.balanced, BOTS.greedy, BOTS.ranking, hoarder, ...range(1, 96).map((n) => erratic(n / 96))];
  benchExact(
    "Figure 1's board against nemesis",
    schedulers.map((scheduler, seed) => play(FIGURE_1, BOTS.nemesis, scheduler, seed)),
  );
  benchExact(
    "Figure 1's board against other Builders",
    pairings(FIGURE_1, ["proof", "staircase", ...range(1, 18).map(() => "random" as const)]),
  );
  const alphas = [1, 2, 3, 5, "inf"] as const;
  benchExact(
    `Size ${EXACT_SERVERS}`,
    alphas.flatMap((alpha) => pairings({ size: EXACT_SERVERS, alpha }, quickBotsFor("builder"))),
  );

  const large = LARGE_BOARDS.flatMap((rules) => pairings(rules, ["nemesis", "random"])).map(reviewed);
  report(`Up to 128 servers, ${large.length} games`, times(large));
  report("Peak memory, over all these reviews", `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
}

function benchSlips(rules: Rules): void {
  const games = slipGames(rules).map(({ game, slip }) => ({ slip, ...reviewed(game) }));
  const named = games.filter(({ slip, loss }) => loss?.first === slip && loss.last === slip);
  report(`One slip on ${boardName(rules)}: named in ${named.length} of ${games.length}`, times(games));
}

function benchExact(name: string, games: readonly Position[]): void {
  const reviews = games.map(reviewed);
  const exact = reviews.filter(({ positions }) => positions.every(({ exact }) => exact));
  report(`${name}: ${exact.length} of ${games.length} exact`, times(reviews));
}

/** Games lost to `nemesis` by one departure from `balanced`, spread evenly from the earliest slip to the latest. */
function slipGames(rules: Rules): { game: Position; slip: number }[] {
  const lost = range(0, rules.size - 1)
    .flatMap((task) =>
      [BOTS.greedy, hoarder, ...range(1, 10).map(() => BOTS.random)].map((other, seed) => {
        const slip = 2 * task + 1;
        const scheduler: Bot = (position) => (position.moves.length === slip ? other : BOTS.balanced)(position, seed);
        return { game: play(rules, BOTS.nemesis, scheduler, 0), slip };
      }),
    )
    .filter(({ game }) => score(game) < par(rules));
  const picks = range(0, GAMES_A_BOARD - 1).map((index) =>
    Math.round((index * (lost.length - 1)) / (GAMES_A_BOARD - 1)),
  );
  return lost.filter((_, index) => picks.includes(index));
}

function pairings(rules: Rules, builders: readonly BotName[]): Position[] {
  return builders.flatMap((builder, seed) =>
    [BOTS.balanced, BOTS.random].map((scheduler) => play(rules, BOTS[builder], scheduler, seed)),
  );
}

/** `balanced`, but for a share of random moves. */
function erratic(share: number): Bot {
  return (position, seed) =>
    (randomStream(seed, "erratic", position.moves.length)() < share ? BOTS.random : BOTS.balanced)(position, seed);
}

function play(rules: Rules, builder: Bot, scheduler: Bot, seed: number): Position {
  return playOut(opening(rules), { builder, scheduler }, seed);
}

/** Each review starts with a solver that knows nothing. CPU time is not lengthened by other work on the machine. */
function reviewed({ rules, moves }: Position): Reviewed {
  const before = process.cpuUsage();
  const result = review(rules, moves);
  const { user, system } = process.cpuUsage(before);
  return { ...result, cpuMs: (user + system) / 1000 };
}

function times(reviews: readonly Reviewed[]): string {
  const all = reviews.map(({ cpuMs }) => cpuMs);
  return `median ${median(all).toFixed(0)} ms, slowest ${Math.max(...all).toFixed(0)} ms`;
}
