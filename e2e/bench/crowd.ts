import { setTimeout as sleep } from "node:timers/promises";
import { many, newPair, type Pair, playPaced, relayPair, startGame } from "./load.ts";
import { type Measured, median, percentile, report, startBvs, startMeasured } from "./measured.ts";

const GAMES = 5000;
const EVERY_MS = 5000;
const WARM_UP_MS = 10_000;
const MEASURED_MS = 40_000;

export async function benchCrowd(): Promise<void> {
  await crowd("bvs", await startBvs(), newPair);
}

/** What the sockets alone cost, with this client on this machine. */
export async function benchRelayCrowd(): Promise<void> {
  await crowd("the relay", await startMeasured("peers/relay.mjs"), relayPair);
}

async function crowd(name: string, server: Measured, pairUp: (url: string) => Promise<Pair>): Promise<void> {
  const tables = await many(GAMES, async () => {
    const pair = await pairUp(server.url);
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
    `${connected} players on ${name}, ${waits.length} moves`,
    `median ${median(waits).toFixed(1)} ms, p99 ${percentile(waits, 0.99).toFixed(1)} ms`,
  );
  report("  its peak memory", `${(await server.usage()).peakMb.toFixed(0)} MB`);
  await server.stop();
}
