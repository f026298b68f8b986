import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PLAYER, runBvs, startBvs } from "../testing/bvs-process.ts";
import { temporaryFolder } from "../testing/folders.ts";
import { TestClass } from "../testing/test-class.ts";
import { connect, newPlayer } from "../testing/test-client.ts";
import { TestCourse } from "../testing/test-course.ts";
import { testServer } from "../testing/test-server.ts";

function bot({ url }, flags, kind = "perfect", identity = join(temporaryFolder(), "identity.json")) {
  const running = startBvs([
    "bot",
    "--url",
    url,
    "--name",
    "Robo",
    "--identity",
    identity,
    "--json",
    ...flags,
    "--",
    ...PLAYER,
    kind,
  ]);
  onTestFinished(() => running.stop());
  return { ...running, again: (other = kind) => bot({ url }, flags, other, identity) };
}

test("a program takes an open seat, keeps it across its own crash, and plays the whole match", async () => {
  const server = await testServer();
  const ada = await newPlayer(server, "Ada");
  const { game } = await ada.must("game:create", { rules: { size: 4, alpha: 2 }, role: "scheduler", match: true });
  const broken = bot(server, ["--game", `${server.url}/game/${game.id}`], "crash");
  expect(await broken.exited).toMatchObject({ code: 1, stderr: expect.stringContaining("the seat is kept") });

  const mended = broken.again("perfect");
  const first = await ada.playOut(game.id);
  await ada.playOut(first.next);
  expect(first.players.builder).toMatchObject({ name: "Robo", program: true });
  const { code, stdout } = await mended.exited;
  expect(code).toBe(0);
  expect(JSON.parse(stdout).games).toMatchObject([
    { role: "builder", score: 3 },
    { role: "scheduler", score: 3 },
  ]);
});

test("a program that dies while it waits for a round is noticed, and goes offline", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0);
  const signal = join(temporaryFolder(), "die");
  const waiting = `setInterval(() => require("fs").existsSync(${JSON.stringify(signal)}) && process.exit(3), 20)`;
  const flags = [
    "--name",
    "Robo",
    "--identity",
    `${signal}.json`,
    "--code",
    `<${server.url}/join/${room.code}?from=chat>`,
  ];
  const running = startBvs(["bot", ...flags, "--", process.execPath, "-e", waiting]);
  onTestFinished(() => running.stop());
  const online = async () => (await room.desk()).entrants.map((entrant) => entrant.online);
  await expect.poll(online).toEqual([true]);
  writeFileSync(signal, "");
  expect(await running.exited).toMatchObject({ code: 1, stderr: expect.stringContaining("crashed (exit code 3)") });
  await expect.poll(online).toEqual([false]);
});

test("an invite link is taken as it is pasted", async () => {
  const server = await testServer();
  const host = await newPlayer(server, "Host");
  const { game } = await host.must("game:create", { rules: { size: 2, alpha: 2 }, role: "builder" });
  const link = `${server.url}/game/${game.id}?utm_source=chat`;
  expect((await bot(server, ["--code", link]).exited).stderr).toContain("Give it as --game");
  const [{ code }] = await Promise.all([bot(server, ["--game", link]).exited, host.playOut(game.id)]);
  expect(code).toBe(0);
});

test("two programs play an arena, and play out the match that its end cuts off", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0, { format: "arena", durationSeconds: 600, restSeconds: 0 });
  const bots = [1, 2].map(() => bot(server, ["--code", room.code]));
  await room.must("POST /rounds");
  await expect.poll(async () => (await room.must("GET")).rounds[0].matches.length).toBeGreaterThan(2);
  await room.must("POST /end");
  expect(await Promise.all(bots.map(async ({ exited }) => (await exited).code))).toEqual([0, 0]);
  for (const { scores } of (await room.must("GET")).rounds[0].matches) expect(scores).toEqual([2, 2]);
});

test("a program does a student's homework under their personal code, and leaves no token behind", async () => {
  const server = await testServer();
  const course = await TestCourse.open(server);
  const { code } = await course.homework({ admits: "programs" });
  const asStudent = (personal) =>
    runBvs(["bot", "--url", server.url, "--code", code, "--student", personal, "--", ...PLAYER, "perfect"]);
  expect(await asStudent("AAAA-AAAA-AAAA-AAAA")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No student has that code"),
  });
  const link = `${server.url}/student#${(await course.student("Ben Osei")).code}`;
  expect(await asStudent(link)).toMatchObject({ code: 0, stdout: expect.stringContaining("Done, with 2 pars") });
  expect((await course.gradebook()).map((row) => row.at(-1))).toEqual(["Week 1", "", "2", ""]);
  expect(await server.database.selectFrom("tokens").select("player_id").execute()).toEqual([
    { player_id: course.teacher.id },
  ]);
});

test("programs and people play a tournament to its end, with the server restarted in the middle", async () => {
  let server = await testServer();
  const room = await TestClass.open(server, 2, { format: "round-robin", rules: { size: 4, alpha: 2 } });
  const bots = [bot(server, ["--code", room.code]), bot(server, ["--code", room.code.toLowerCase()])];
  await expect.poll(async () => (await room.must("GET")).standings).toHaveLength(4);

  let people = room.students;
  for (const round of [0, 1, 2]) {
    const { matches } = (await room.must("POST /rounds")).rounds[round];
    if (round === 1) {
      await server.stop();
      server = await testServer({ data: server.data, port: Number(new URL(server.url).port) });
      people = await Promise.all(people.map(({ identity }) => connect(server, identity)));
    }
    const playMatch = async (person) =>
      person.playOut((await person.playOut(matches.find(({ players }) => players.includes(person.id)).games[0])).next);
    await Promise.all(people.map(playMatch));
    await expect.poll(async () => (await room.must("GET")).rounds[round].finished).toBe(true);
  }

  for (const { exited } of bots) expect(JSON.parse((await exited).stdout).games).toHaveLength(6);
  expect((await room.must("GET")).standings.map(({ points }) => points)).toEqual([1.5, 1.5, 1.5, 1.5]);
  expect((await room.call("GET /results.csv")).body.match(/Robo.*,program,/g)).toHaveLength(2);
});

test("a program is told where a deal's own moves start, and is judged by the deal's par", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0, { format: "gauntlet", rules: undefined, deals: { level: 1, count: 2 } });
  await room.must("POST /rounds");
  const seen = join(temporaryFolder(), "input");
  const flags = ["--url", server.url, "--name", "Robo", "--identity", `${seen}.json`, "--json", "--code", room.code];
  const { stdout } = await runBvs(["bot", ...flags, "--", "sh", "-c", 'tee "$0" | "$@"', seen, ...PLAYER, "perfect"]);
  const games = await Promise.all(JSON.parse(stdout).games.map(({ id }) => room.host.watch(id)));
  expect(JSON.parse(stdout).games).toMatchObject(games.map(({ par, score }) => ({ par, score })));
  const [first] = readFileSync(seen, "utf8").split("\n");
  const { rules, moves, start } = games[0];
  expect([games.length, JSON.parse(first)]).toEqual([
    2,
    { role: "scheduler", rules, moves: moves.slice(0, start), start },
  ]);
});

test("a program takes back its released seat, with its old secret or with a new one", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0, { format: "gauntlet" });
  const first = bot(server, ["--code", room.code]);
  await expect.poll(async () => (await room.desk()).entrants).toHaveLength(1);
  await first.stop();
  await room.must("PATCH", { locked: true });
  const release = () => room.must("PATCH /entrants/entrant-0", { released: true });

  await release();
  const second = first.again();
  await expect.poll(async () => (await room.desk()).entrants).toMatchObject([{ released: false }]);
  await second.stop();
  await release();
  await room.must("POST /rounds");
  expect((await bot(server, ["--code", room.code]).exited).code).toBe(0);
  expect(await room.exported()).toEqual(["Robo||active|2"]);
});

test("a program plays a gauntlet through, and is turned away from one for people", async () => {
  const server = await testServer();
  const open = await TestClass.open(server, 0, { format: "gauntlet" });
  await open.must("POST /rounds");
  const closed = await TestClass.open(server, 0, { admits: "people" });
  const [played, refused] = await Promise.all([open, closed].map(({ code }) => bot(server, ["--code", code]).exited));
  expect(played.code).toBe(0);
  expect((await open.must("GET")).standings).toMatchObject([{ points: 2, player: { program: true } }]);
  expect(refused).toMatchObject({ code: 2, stderr: "bvs: This tournament admits only people.\n" });
});
