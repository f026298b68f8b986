import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { connect, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { EVICT_AFTER_MS } from "./game-cache.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

test("after 10,000 games are finished or walked away from, the cache, timers and heap are back where they began", async () => {
  const server = await testServer({ manualTime: true });
  const { services, time } = server;
  const table = await seatTwo(server);
  const clock = { initialSeconds: 3600, incrementSeconds: 0 };
  const kinds = [
    async () => {},
    (id, guest) => guest.must("game:join", { id }),
    (id, guest) => guest.must("game:join", { id }).then(() => guest.must("game:resign", { id })),
    async (id, guest, host) => {
      await guest.must("game:join", { id });
      await host.must("game:move", { id, ply: 0, servers: [1] });
      await guest.must("game:move", { id, ply: 1, servers: [1] });
    },
  ];

  async function playAndLeave(games) {
    for (let done = 0; done < games; done += 500) {
      const [host, guest] = await Promise.all([table.builder, table.scheduler].map((p) => connect(server, p.identity)));
      const play = async (_, n) => {
        const { game } = await host.must("game:create", { rules: { size: 3, alpha: 2 }, role: "builder", clock });
        await kinds[n % kinds.length](game.id, guest, host);
      };
      await Promise.all(Array.from({ length: 500 }, play));
      for (const client of [host, guest]) {
        client.socket.close();
        client.received.length = 0;
      }
    }
    expect(services.gameCache.size).toBeGreaterThanOrEqual(games);
    await expect.poll(() => services.audiences.size).toBe(1);
    await time.advance(EVICT_AFTER_MS + 2000);
    server.logged.length = 0;
    return { cached: services.gameCache.size, timers: time.pendingTimers };
  }

  const timers = time.pendingTimers;
  await playAndLeave(1000);
  const warmHeap = heapUsed();
  expect(await playAndLeave(10_000)).toEqual({ cached: 0, timers });
  // A game that stayed would hold over 2 kB.
  expect((heapUsed() - warmHeap) / 10_000).toBeLessThan(200);
}, 120_000);

test("a game that left memory goes on for those who stayed subscribed", async () => {
  const server = await testServer({ manualTime: true });
  const { id, builder, scheduler } = await seatTwo(server);
  await builder.move(id, 0, [1]);
  await server.time.advance(EVICT_AFTER_MS + 2000);
  expect(server.services.gameCache.size).toBe(0);
  await scheduler.move(id, 1, [1]);
  await expect.poll(() => builder.events("game:moved")).toEqual([{ id, ply: 1, servers: [1] }]);
});
