import { roleAt } from "@bvs/shared/game/rules";
import { expect, test } from "vitest";
import { TestClass } from "../testing/test-class.ts";
import { testServer } from "../testing/test-server.ts";

test.each([[{ rules: { size: 3, alpha: 2, tasks: 5 } }], [{ rules: undefined, deals: { level: 3 } }]])(
  "a round of %j keeps its time limit, though both use every moment that they have",
  async (start) => {
    const server = await testServer({ manualTime: true });
    const room = await TestClass.open(server, 2, {
      ...start,
      roundSeconds: 240,
      clock: { initialSeconds: 180, incrementSeconds: 5 },
    });
    const first = await room.firstMatch();
    expect((await room.entry(first.builder)).tournament).toMatchObject({ roundSeconds: 240, timeLeftMs: 240_000 });
    const startedAt = server.time.now();
    for (let id = first.id; id; ) {
      const game = await room.host.watch(id);
      const role = roleAt(game.moves.length);
      if (game.result) {
        id = game.next;
        continue;
      }
      await server.time.advance((game.grace?.remainingMs ?? game.clock.remainingMs[role]) - 1);
      await room
        .student(game.players[role].id)
        .must("game:move", { id, ply: game.moves.length, servers: longestMove(game) });
    }
    expect(await room.must("GET")).toMatchObject({
      timeLeftMs: null,
      rounds: [{ finished: true, matches: [{ forfeit: false }] }],
    });
    expect(server.time.now() - startedAt).toBeGreaterThan(180_000);
    expect(server.time.now() - startedAt).toBeLessThanOrEqual(240_000);
  },
);

/** Builder uses its spare tasks first. */
function longestMove({ rules, moves }) {
  if (roleAt(moves.length) === "scheduler") return [];
  const everyServer = Array.from({ length: rules.size }, (_, index) => index + 1);
  return rules.tasks && moves.length < 6 ? [1] : everyServer;
}
