import { setTimeout as sleep } from "node:timers/promises";
import { many, newPair, playPaced, startGame } from "./load.ts";
import { median, percentile, report, startBvs } from "./measured.ts";

const GAMES = 5000;
const EVERY_MS = 5000;
const WARM_UP_MS = 10_000;
const MEASURED_MS = 40_000;

export async function benchCrowd(): Promise<void> {
  const server = await startBvs();
  const tables = await many(GAMES, async () => {
    const pair = await newPair(server.url);
    return { pair, id: await startGame(pair) };
  });
  const waits: number[] = [];
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  await Promise.all(
    tables.map(async ({ pair, id }, index) => {
      await sleep((index * EVERY_MS) / GAMES);
      await playPaced(
        pair,
        id,
        EVERY_MS,
        () => elapsed() < WARM_UP_MS + MEASURED_MS,
        (ms) => elapsed() > WARM_UP_MS && waits.push(ms),
      );
    }),
  );
  const connected = tables.flatMap(({ pair }) => pair).filter((socket) => socket.connected).length;
  report(
    `${connected} players, ${waits.length} moves: answered in`,
    `median ${median(waits).toFixed(1)} ms, p99 ${percentile(waits, 0.99).toFixed(1)} ms`,
  );
  report("The server's peak memory", `${(await server.usage()).peakMb.toFixed(0)} MB`);
  await server.stop();
}
