import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { range } from "@bvs/shared/lists";
import { MOVES, many, newPair, type Pair, playGame, relayPair } from "./load.ts";
import { here, type Measured, median, report, startBvs, startMeasured } from "./measured.ts";

const PAIRS = 100;
const GAMES_A_PAIR = 3;
const ROUNDS = 11;

interface Contender {
  readonly server: Measured;
  /** One for each pair: plays a whole game. */
  readonly tables: readonly (() => Promise<unknown>)[];
}

async function socketContender(server: Measured, pairUp: (url: string) => Promise<Pair>): Promise<Contender> {
  return { server, tables: (await many(PAIRS, () => pairUp(server.url))).map((pair) => () => playGame(pair)) };
}

async function boardgame(): Promise<Contender> {
  if (!existsSync(here("peers/node_modules/boardgame.io"))) {
    execSync("npm install --no-package-lock --ignore-scripts --no-audit --no-fund --loglevel error", {
      cwd: here("peers"),
      stdio: ["ignore", 2, 2],
    });
  }
  const server = await startMeasured("peers/boardgame.cjs");
  const { connectPair } = createRequire(import.meta.url)("./peers/boardgame.cjs");
  const pairs = await many<(moves: typeof MOVES) => Promise<void>>(PAIRS, (index) =>
    connectPair(server.url, `pair-${index}`),
  );
  return { server, tables: pairs.map((play) => () => play(MOVES)) };
}

async function microsAMove({ server, tables }: Contender): Promise<number> {
  const before = await server.usage();
  await Promise.all(
    tables.map(async (play) => {
      for (const _ of range(1, GAMES_A_PAIR)) await play();
    }),
  );
  return ((await server.usage()).cpuMicros - before.cpuMicros) / (PAIRS * GAMES_A_PAIR * MOVES.length);
}

/** The three take turns, so that a slow spell of the machine falls on all of them. */
export async function benchMoves(): Promise<void> {
  const contenders = [
    await socketContender(await startBvs(), newPair),
    await socketContender(await startMeasured("peers/relay.mjs"), relayPair),
    await boardgame(),
  ];
  const rounds: number[][] = [];
  for (const round of range(-1, ROUNDS)) {
    const costs: number[] = [];
    for (const contender of contenders) costs.push(await microsAMove(contender));
    // The first two are the warm-up.
    if (round > 0) rounds.push(costs);
  }
  await Promise.all(contenders.map(({ server }) => server.stop()));

  for (const [index, name] of ["bvs, checked and durable", "the relay", "boardgame.io"].entries()) {
    const ratios = rounds.map((costs) => (costs[0] as number) / (costs[index] as number));
    const against = `; bvs is ${median(ratios).toFixed(2)}× (${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)})`;
    report(
      `CPU for a move: ${name}`,
      `${median(rounds.map((costs) => costs[index] as number)).toFixed(0)} µs${index > 0 ? against : ""}`,
    );
  }
}
