import { BOTS } from "@bvs/shared/bots/bots";
import { playLegal } from "@bvs/shared/game/play";
import { opening } from "@bvs/shared/game/position";
import type { Alpha } from "@bvs/shared/game/rules";
import { many, must, newPlayer, withBystanders } from "./load.ts";
import { percentile, report, startBvs } from "./measured.ts";

const ALPHAS: readonly Alpha[] = [2, 3, 4, 5, 6, 8, 12, 20, "inf", "inf"];

/** Random replies take nemesis furthest from what it has worked out already. */
async function playNemesis(url: string, seed: number): Promise<void> {
  const { socket } = await newPlayer(url);
  const rules = { size: 64, alpha: ALPHAS[seed] as Alpha };
  let position = opening(rules);
  socket.on("game:moved", ({ id, ply, servers: offer }) => {
    position = playLegal(position, offer);
    const servers = BOTS.random(position, seed);
    position = playLegal(position, servers);
    must(socket, "game:move", { id, ply: ply + 1, servers });
  });
  await must(socket, "game:create", { rules, role: "scheduler", opponent: "nemesis" });
  await new Promise((resolve) => socket.once("game:changed", resolve));
}

export async function benchNemesis(): Promise<void> {
  const server = await startBvs();
  const waits = await withBystanders(server.url, () => many(ALPHAS.length, (seed) => playNemesis(server.url, seed)));
  report(
    `Beside ten size-64 games with nemesis, ${waits.length} moves`,
    `p99 ${percentile(waits, 0.99).toFixed(1)} ms`,
  );
  await server.stop();
}
