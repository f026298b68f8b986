import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BOTS, playOut } from "@bvs/shared/bots/bots";
import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { opening } from "@bvs/shared/game/position";
import { byRole, otherRole, ROLES } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { expect, onTestFinished, test } from "vitest";
import { runBvs, serveProcess, startBvs } from "../testing/bvs-process.ts";
import { temporaryFolder } from "../testing/folders.ts";
import { call, connect, newPlayer, playFirstRound, seatTwo } from "../testing/test-client.ts";

async function stoppedAtEnd(starting) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}
const serve = (data = temporaryFolder()) => stoppedAtEnd(serveProcess(data, ["--rate-limits", "off"]));
const gameAt = async (server, id) => (await call(server, `GET /api/games/${id}`)).body.game;

test("serve reads its settings from the environment, and prints both addresses", async () => {
  const data = temporaryFolder();
  const env = { PORT: "0", BVS_HOST: "127.0.0.1", BVS_DATA: data, BVS_PUBLIC_URL: "http://class.test:8080" };
  const server = await stoppedAtEnd(startBvs(["serve"], { env }));
  await expect.poll(server.output).toContain("Ctrl-C");
  expect(server.output()).toMatch(/this computer: +http:\/\/127.0.0.1:\d+\n.*other devices: +http:\/\/class.test:8080/);
  expect(server.output()).toContain(data);
});

test("serve says plainly when the port is taken", async () => {
  const { port } = new URL((await serve()).url);
  const { code, stderr } = await runBvs(["serve", "--host", "127.0.0.1", "--port", port, "--data", temporaryFolder()]);
  expect(code).toBe(2);
  expect(stderr).toMatch(new RegExp(`^bvs: Port ${port} is taken.*\n$`));
});

test("a second server is kept off a data folder that is in use", async () => {
  const data = temporaryFolder();
  await serve(data);
  const { code, stderr } = await runBvs(["serve", "--host", "127.0.0.1", "--port", "0", "--data", data]);
  expect({ code, stderr }).toEqual({
    code: 2,
    stderr: expect.stringMatching(/^bvs: A server is running on the data folder.*\n$/),
  });
});

test("serve refuses a damaged database, and leaves it as it is", async () => {
  const data = temporaryFolder();
  const junk = "not a database ".repeat(500);
  writeFileSync(join(data, "bvs.sqlite"), junk);
  const { code, stderr } = await runBvs(["serve", "--host", "127.0.0.1", "--port", "0", "--data", data]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/^bvs: The database .* is damaged.*\n$/);
  expect(readFileSync(join(data, "bvs.sqlite"), "utf8")).toBe(junk);
});

test("SIGTERM stops it cleanly, with JSON logs that hold no token", async () => {
  const server = await serve();
  const table = await seatTwo(server);
  await playFirstRound(table);
  const { code, stderr } = await server.stop("SIGTERM");
  expect(code).toBe(0);
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).msg),
  ).toEqual(["listening", "stopped"]);
  expect(stderr).not.toContain(table.builder.identity.token);
  expect((await gameAt(await stoppedAtEnd(server.again()), table.id)).moves).toHaveLength(2);
});

test("a backup taken while games run restores with its moves and its players", async () => {
  const data = temporaryFolder();
  const server = await serve(data);
  const table = await seatTwo(server);
  await playFirstRound(table);

  const file = join(temporaryFolder(), "copy.sqlite");
  let backup = null;
  runBvs(["backup", file, "--data", data, "--json"]).then((exit) => {
    backup = exit;
  });
  while (!backup) {
    const { game } = await table.builder.must("game:create", {
      rules: { size: 6, alpha: 2 },
      role: "builder",
      opponent: "balanced",
    });
    await table.builder.playOut(game.id);
  }
  expect(JSON.parse(backup.stdout).games).toBeGreaterThan(1);
  expect(await runBvs(["backup", file, "--data", data])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("exists"),
  });

  const fresh = temporaryFolder();
  copyFileSync(file, join(fresh, "bvs.sqlite"));
  const builder = await connect(await serve(fresh), table.builder.identity);
  expect(await builder.move(table.id, 2, [1, 2])).toBe("ok");
});

test("three SIGKILLs during 30 games lose no acknowledged move, no bot's strength and no clock", async () => {
  const rules = { size: 18, alpha: 2 };
  const clock = { initialSeconds: 600, incrementSeconds: 0 };
  const perfect = playOut(
    opening(rules),
    byRole((role) => BOTS[DEFAULT_BOTS[role]]),
    0,
  ).moves;
  let server = await serve();
  const waiting = await seatTwo(server, { clock });
  await playFirstRound(waiting);
  const seats = await Promise.all(
    range(1, 30).map(async (index) => {
      const role = ROLES[index % 2];
      const player = await newPlayer(server, `Player ${index}`);
      const { game } = await player.must("game:create", {
        rules,
        role,
        opponent: DEFAULT_BOTS[otherRole(role)],
        clock,
      });
      return { id: game.id, identity: player.identity, acknowledged: 0 };
    }),
  );

  for (const killAfter of [90, 120, 120]) {
    const doomed = server;
    const before = (await gameAt(server, waiting.id)).clock.remainingMs.builder;
    let sent = 0;
    const players = await Promise.all(seats.map(({ identity }) => connect(doomed, identity)));
    for (const [index, seat] of seats.entries()) {
      const choose = ({ moves }) => {
        seat.acknowledged = moves.length;
        if (++sent === killAfter) doomed.child.kill("SIGKILL");
        return perfect[moves.length];
      };
      players[index].playOut(seat.id, choose, (ply) => Object.assign(seat, { acknowledged: ply + 1 })).catch(() => {});
    }
    expect((await doomed.exited).code).toBeNull();

    server = await stoppedAtEnd(doomed.again());
    for (const { id, acknowledged } of seats) {
      expect((await gameAt(server, id)).moves.slice(0, acknowledged)).toEqual(perfect.slice(0, acknowledged));
    }
    const remaining = async () => (await gameAt(server, waiting.id)).clock.remainingMs.builder;
    await expect.poll(remaining).toBeLessThan(before);
  }

  expect(seats.reduce((total, { acknowledged }) => total + acknowledged, 0)).toBeGreaterThan(400);
  for (const { id, identity } of seats) {
    const game = await (await connect(server, identity)).playOut(id, ({ moves }) => perfect[moves.length]);
    expect(game).toMatchObject({ moves: perfect, score: 10, result: { winner: null, reason: "played" } });
  }
});
