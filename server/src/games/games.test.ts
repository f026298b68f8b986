import { BOT_NAMES, BOT_PROFILES } from "@bvs/shared/bots/names";
import { otherRole } from "@bvs/shared/game/rules";
import { describe, expect, test } from "vitest";
import { connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";
import { WATCHING_PACE_MS } from "./deadlines.ts";

const rules = { size: 3, alpha: 2 };

describe("two people", () => {
  test("play a whole game, and everyone hears each move but its sender", async () => {
    const server = await testServer();
    const { id, builder, scheduler } = await seatTwo(server);
    const spectator = await connect(server, null);
    await spectator.watch(id);
    const moves = [[3, 1, 2], [1, 2], [1, 2], [2], [2], [2]];
    for (const [ply, servers] of moves.entries()) {
      expect(await (ply % 2 ? scheduler : builder).move(id, ply, servers)).toBe("ok");
    }

    for (const client of [builder, scheduler, spectator]) await client.watch(id);
    const plies = (client) => client.events("game:moved").map(({ ply }) => ply);
    expect([builder, scheduler, spectator].map(plies)).toEqual([
      [1, 3, 5],
      [0, 2, 4],
      [0, 1, 2, 3, 4, 5],
    ]);
    expect(spectator.events("game:moved")[0]).toEqual({ id, ply: 0, servers: [1, 2, 3] });
    for (const client of [builder, scheduler]) {
      expect(client.events("game:changed").map(({ game }) => game.status)).toEqual(["playing", "finished"]);
    }
    expect(spectator.events("game:changed")).toMatchObject([
      {
        game: {
          rules,
          score: 2,
          par: 2,
          result: { winner: null, reason: "played" },
          players: { builder: { id: builder.id, name: "Bea" }, scheduler: { id: scheduler.id, name: "Sam" } },
        },
      },
    ]);
  });

  test("are refused with the first code that applies", async () => {
    const server = await testServer();
    const [bea, sam, eve] = await Promise.all(["Bea", "Sam", "Eve"].map((name) => newPlayer(server, name)));
    const { id } = (await bea.must("game:create", { rules, role: "builder" })).game;
    expect(await (await connect(server, null)).move("nothing", 0, [9])).toBe("unauthorized");
    expect(await bea.move("nothing", 0, [9])).toBe("not-found");
    expect(await eve.move(id, 5, [9])).toBe("not-a-player");
    expect(await bea.move(id, 5, [9])).toBe("not-started");
    await sam.must("game:join", { id });
    expect(await sam.move(id, 5, [9])).toBe("wrong-ply");
    expect(await sam.move(id, 0, [9])).toBe("not-your-turn");
    expect(await bea.move(id, 0, [1, 1, 0])).toBe("unknown-server");
    expect(await bea.move(id, 0, [1, 1])).toBe("repeated-server");
    expect(await bea.move(id, 0, [])).toBe("empty-offer");
    await bea.move(id, 0, [1]);
    expect(await sam.move(id, 1, [1, 2, 3])).toBe("not-offered");
    await sam.move(id, 1, []);
    expect((await bea.ask("game:move", { id, ply: 2, servers: [1] })).error).toMatchObject({
      code: "unmatchable",
      hall: { tasks: [0, 1], servers: [1] },
    });
    await bea.move(id, 2, [1, 2, 3]);
    expect(await sam.move(id, 3, [1, 2, 3])).toBe("over-alpha");
    await sam.must("game:resign", { id });
    expect(await sam.move(id, 9, [9])).toBe("game-over");
    expect(await bea.outcome("game:resign", { id })).toBe("game-over");
    expect((await bea.watch(id)).result).toEqual({ winner: "builder", reason: "resigned" });
  });

  test("can send their own stored move again, even after the end, and nobody else's", async () => {
    const table = await seatTwo(await testServer());
    const { id, builder, scheduler } = table;
    await playFirstRound(table);
    expect(await builder.move(id, 0, [3, 2, 1])).toBe("ok");
    expect(await builder.move(id, 0, [1, 2])).toBe("wrong-ply");
    expect(await builder.move(id, 1, [1, 2])).toBe("wrong-ply");
    await builder.must("game:resign", { id });
    expect(await scheduler.move(id, 1, [2, 1])).toBe("ok");
    expect((await scheduler.watch(id)).moves).toHaveLength(2);
    expect(scheduler.events("game:moved")).toHaveLength(1);
  });

  test("joining one's own game watches it, and resigning before it starts aborts it", async () => {
    const server = await testServer();
    const bea = await newPlayer(server, "Bea");
    const { id } = (await bea.must("game:create", { rules, role: "scheduler" })).game;
    expect((await bea.must("game:join", { id })).game).toMatchObject({ status: "waiting", players: { builder: null } });
    await bea.must("game:resign", { id });
    expect(await bea.watch(id)).toMatchObject({ status: "aborted", result: null });
    expect(await (await newPlayer(server, "Sam")).outcome("game:join", { id })).toBe("seat-taken");
  });

  test("see each other's new name at once", async () => {
    const { builder, scheduler } = await seatTwo(await testServer());
    await builder.call("PATCH /api/players/me", { name: "Beatrix" });
    await expect.poll(() => scheduler.events("game:updated").at(-1)?.game.players.builder.name).toBe("Beatrix");
  });

  test("carry on after a restart", async () => {
    const before = await testServer();
    const table = await seatTwo(before);
    await playFirstRound(table);
    await before.stop();

    const after = await testServer({ data: before.data });
    const players = await Promise.all([table.builder, table.scheduler].map(({ identity }) => connect(after, identity)));
    const [game] = await Promise.all(players.map((player) => player.playOut(table.id)));
    expect(game.status).toBe("finished");
    expect(game.moves.slice(0, 2)).toEqual([
      [1, 2, 3],
      [1, 2],
    ]);
  });
});

describe("bots", () => {
  const seats = BOT_NAMES.flatMap((bot) => BOT_PROFILES[bot].roles.map((role) => [bot, role]));

  test.each(seats)("%s plays a person as %s", async (opponent, role) => {
    const player = await newPlayer(await testServer(), "Pat");
    const { game } = await player.must("game:create", {
      rules: { size: 8, alpha: 2 },
      role: otherRole(role),
      opponent,
    });
    expect(game).toMatchObject({ status: "playing", players: { [role]: { bot: opponent } } });
    const { result, score, par } = await player.playOut(game.id);
    expect(result.winner).not.toBe(role);
    if (BOT_PROFILES[opponent].optimal) expect(score).toBe(par);
  });

  test("are refused in a role that they cannot play, and in a match", async () => {
    const player = await newPlayer(await testServer(), "Pat");
    const { error } = await player.ask("game:create", { rules, role: "builder", opponent: "proof" });
    expect(error).toMatchObject({ code: "bad-request", message: expect.stringContaining("cannot play Scheduler") });
    expect(await player.outcome("game:stage", { rules, builder: "greedy", scheduler: "greedy" })).toBe("bad-request");
    const match = { rules, role: "builder", opponent: "greedy", match: true };
    expect(await player.outcome("game:create", match)).toBe("bad-request");
  });

  test("play each other at a pace that the eye can follow", async () => {
    const server = await testServer({ manualTime: true });
    const viewer = await newPlayer(server, "Pat");
    const { id } = (await viewer.must("game:stage", { rules, builder: "proof", scheduler: "balanced" })).game;
    await server.time.advance(2.5 * WATCHING_PACE_MS);
    expect((await viewer.watch(id)).moves).toHaveLength(2);
    await server.time.advance(4 * WATCHING_PACE_MS);
    expect(await viewer.watch(id)).toMatchObject({ status: "finished", score: 2 });
  });
});
