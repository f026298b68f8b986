import { describe, expect, test } from "vitest";
import { runBvs } from "../testing/bvs-process.ts";
import { freePort, MISSING_DAEMONS } from "../testing/daemons.ts";
import { absence, plies, seatApart, serve, useDaemons } from "../testing/several-servers.ts";
import { TestClass } from "../testing/test-class.ts";
import { call, connect, playFirstRound } from "../testing/test-client.ts";
import { TestCourse } from "../testing/test-course.ts";
import { testServer } from "../testing/test-server.ts";

describe.skipIf(MISSING_DAEMONS.length > 0)("with real PostgreSQL and Redis", () => {
  const { postgres, redis, emptyDatabase, twoServers } = useDaemons();

  test("an arena on two servers pairs each student once at a time, and goes on when one server dies", async () => {
    const { one, two } = await twoServers();
    const room = await TestClass.open(one, 3, { format: "arena", durationSeconds: 600, restSeconds: 0 });
    for (const name of ["Far 1", "Far 2", "Far 3"]) await room.admit(name, {}, two);
    await expect.poll(async () => (await room.desk()).entrants.every(({ online }) => online)).toBe(true);
    await room.must("POST /rounds");
    const open = async () => (await room.must("GET")).rounds[0].matches.filter(({ points }) => !points);
    async function playAll() {
      await expect.poll(open).toHaveLength(3);
      expect(new Set((await open()).flatMap(({ players }) => players)).size).toBe(6);
      await room.must("PATCH", { paused: true });
      for (const { players, games } of await open())
        await room.student(players[0]).must("game:resign", { id: games[0] });
      await room.must("PATCH", { paused: false });
    }
    for (const _ of [1, 2, 3]) await playAll();
    await two.stop("SIGKILL");
    room.students.push(...(await Promise.all(room.students.splice(3).map(({ identity }) => connect(one, identity)))));
    await playAll();
    await expect.poll(async () => (await room.must("GET")).rounds[0].matches).toHaveLength(15);
  });

  test("two servers migrate an empty database once, and share games, presence, names and tournaments", async () => {
    const { one, two, query } = await twoServers();
    expect(await query("select version from schema_version, uptime order by 1")).toEqual(
      [1, 2, 3, 4].map((version) => ({ version })),
    );

    const { id, builder, scheduler } = await seatApart(one, two);
    await scheduler.call("PATCH /api/players/me", { name: "Samuel" });
    await expect
      .poll(() => builder.events("game:updated").at(-1)?.game)
      .toMatchObject({ players: { scheduler: { name: "Samuel" } }, absentMs: { scheduler: null } });
    await Promise.all([builder.playOut(id), scheduler.playOut(id)]);
    expect([plies(builder), plies(scheduler)]).toEqual([
      [1, 3, 5],
      [0, 2, 4],
    ]);
    scheduler.socket.close();
    await expect.poll(() => absence(builder).scheduler).not.toBeNull();

    const room = await TestClass.open(one, 2, { rounds: 2 });
    for (const name of ["Far 1", "Far 2"]) await room.admit(name, {}, two);
    await expect
      .poll(async () => (await room.call("GET /desk")).body.entrants.map(({ online }) => online))
      .toEqual([true, true, true, true]);
    const hosts = [room.host, await connect(two, room.host.identity)];
    for (const _ of [1, 2]) {
      const clicks = await Promise.all(hosts.map((host) => room.call("POST /rounds", {}, host)));
      expect(clicks.map(({ status }) => status).sort()).toEqual([200, 409]);
      await room.playRound();
    }
    expect(await room.must("GET")).toMatchObject({ status: "finished", rounds: { length: 2 } });
    for (const student of room.students) await expect.poll(() => student.events("game:assigned")).toHaveLength(4);
  });

  test("when a server is killed, another takes over its players, bots, deadlines and rounds, once each", async () => {
    const { one, two, query } = await twoServers();
    const human = await seatApart(one, two);
    const timed = await seatApart(one, one, { clock: { initialSeconds: 2, incrementSeconds: 0 } });
    const room = await TestClass.open(one, 2, { rounds: 2, autoStart: true });
    await room.must("POST /rounds");
    await room.playRound();
    await expect.poll(async () => (await room.must("GET")).nextRoundInMs).not.toBeNull();
    const rules = { size: 2, alpha: 2 };
    const { game: staged } = await human.builder.must("game:stage", {
      rules,
      builder: "nemesis",
      scheduler: "balanced",
    });
    await playFirstRound(timed);
    await one.stop("SIGKILL");

    // The dead server's last acts: a move stored and never told, and a countdown that has now run out.
    await query("insert into game_events values ($1, 2, 0, $2)", [
      human.id,
      JSON.stringify({ type: "moved", servers: [1, 2] }),
    ]);
    await query("insert into tournament_events select $1, max(seq) + 1, 0, $2 from tournament_events", [
      room.id,
      JSON.stringify({ type: "counted-down", until: 1 }),
    ]);
    await query("update tournaments set stamp = stamp + 1, due = 0");
    await expect.poll(() => plies(human.scheduler)).toEqual([0]);

    const builder = await connect(two, human.builder.identity);
    const [game] = await Promise.all([builder.playOut(human.id), human.scheduler.playOut(human.id)]);
    expect(game.result.reason).toBe("played");
    const ends = () =>
      query("select summary::json -> 'result' ->> 'reason' as reason from games where id = any($1) order by 1", [
        [staged.id, timed.id],
      ]);
    await expect.poll(ends).toEqual([{ reason: "played" }, { reason: "timeout" }]);
    const count = async (table, type) =>
      (await query(`select * from ${table} where event like $1`, [`%"${type}"%`])).length;
    expect([await count("game_events", "timed-out"), await count("tournament_events", "round-started")]).toEqual([
      1, 2,
    ]);
    expect((await builder.watch(staged.id)).score).toBe(2);
  });

  test("through a crash of Redis and one of PostgreSQL, no acknowledged move is lost and play resumes unaided", async () => {
    const { one, two } = await twoServers();
    const { id, builder, scheduler } = await seatApart(one, two);
    await redis().crash(async () => {
      expect(await builder.move(id, 0, [1, 2, 3])).toBe("ok");
      await expect.poll(() => plies(scheduler)).toEqual([0]);
    });
    // Only hints carry presence, so this shows that they flow again.
    await scheduler.must("game:unwatch", { id });
    await expect.poll(() => absence(builder)?.scheduler).toEqual(expect.any(Number));

    expect(await scheduler.move(id, 1, [1, 2])).toBe("ok");
    await postgres().crash(async () => expect(await builder.move(id, 2, [1, 2])).toBe("unavailable"));
    await expect.poll(() => builder.move(id, 2, [1, 2])).toBe("ok");
    await expect
      .poll(async () => (await call(two, `GET /api/games/${id}`)).body.game?.moves)
      .toEqual([
        [1, 2, 3],
        [1, 2],
        [1, 2],
      ]);
    const [game] = await Promise.all([builder.playOut(id), scheduler.playOut(id)]);
    expect(game.status).toBe("finished");
  });

  test("servers that share a database without Redis say so, and take nobody for absent", async () => {
    const url = await emptyDatabase();
    const [one, two] = await Promise.all([serve(url), serve(url)]);
    const { id, scheduler } = await seatApart(one, two);
    await expect.poll(two.output).toContain("give every server --redis-url");
    expect((await scheduler.watch(id)).absentMs.builder).toBe(0);
  });

  test("a data folder is imported whole, and only into an empty database", async () => {
    const before = await testServer();
    const room = await TestClass.open(before, 3);
    await room.must("POST /rounds");
    await room.playRound();
    const tournament = await room.must("POST /rounds");
    const results = (await room.call("GET /results.csv")).body.replaceAll(before.url, "");
    await before.stop();

    const url = await emptyDatabase();
    const importing = ["import", "--data", before.data, "--database-url", url, "--json"];
    expect(JSON.parse((await runBvs(importing)).stdout)).toEqual({ games: 3, players: 4, tournaments: 1 });
    expect(await runBvs(importing)).toMatchObject({ code: 2, stderr: expect.stringContaining("in use already") });

    const after = await serve(url);
    room.host = await connect(after, room.host.identity);
    expect(await room.must("GET")).toEqual(tournament);
    expect((await room.call("GET /results.csv")).body.replaceAll(after.url, "")).toBe(results);
    const { games, players } = tournament.rounds[1].matches[0];
    expect(await (await connect(after, room.student(players[1]).identity)).move(games[0], 0, [1])).toBe("ok");
  });

  test("a class is imported, is played on two servers, and a new code closes sockets on both", async () => {
    const before = await testServer();
    const stored = await TestCourse.open(before);
    const ada = await stored.signIn("Ada Lind");
    const { id, code } = await stored.homework({}, ada);
    const view = await stored.view();
    await before.stop();
    const url = await emptyDatabase();
    expect((await runBvs(["import", "--data", before.data, "--database-url", url])).code).toBe(0);

    const [one, two] = await Promise.all([1, 2].map(() => serve(url, "--redis-url", redis().url)));
    const course = new TestCourse(one, await connect(one, stored.teacher.identity), stored.id);
    expect(await course.view()).toEqual(view);
    const devices = [await connect(one, ada.identity), await course.signIn("Ada Lind", two)];
    await devices[1].playOut(await new TestClass(two, course.teacher, id, code).begin(devices[1]));
    await course.list("Name,Student ID\nAda Berg,101\nDev Rao,104");
    expect((await course.gradebook()).slice(1)).toEqual([
      ["Ada Berg", "101", "1"],
      ["Dev Rao", "104", ""],
    ]);
    const dev = await course.signIn("Dev Rao", two);
    expect((await dev.call("POST /api/tournaments/join", { code })).status).toBe(200);

    await course.call(`POST /students/${view.students[0].key}/codes`);
    await expect.poll(() => devices.map(({ socket }) => socket.connected)).toEqual([false, false]);
    expect(dev.socket.connected).toBe(true);
  });

  test("with no Redis to carry the news, a new code still closes a socket on another server", async () => {
    const url = await emptyDatabase();
    const [one, two] = await Promise.all([serve(url), serve(url)]);
    const course = await TestCourse.open(one);
    const ada = await course.signIn("Ada Lind", two);
    await ada.call("GET /api/tournaments");
    await course.call(`POST /students/${(await course.student("Ada Lind")).key}/codes`);
    await expect.poll(() => ada.socket.connected).toBe(false);
  });

  test("a database or a Redis that is not there is named in one line, without its password", async () => {
    const nowhere = `user:secret@127.0.0.1:${await freePort()}`;
    for (const flags of [
      ["--database-url", `postgres://${nowhere}/bvs`],
      ["--database-url", await emptyDatabase(), "--redis-url", `redis://${nowhere}`],
    ]) {
      const { code, stderr } = await runBvs(["serve", "--host", "127.0.0.1", "--port", "0", ...flags]);
      expect({ code, stderr }).toEqual({
        code: 2,
        stderr: expect.stringMatching(/^bvs: Cannot use .*ECONNREFUSED.*\n$/),
      });
      expect(stderr).not.toContain("secret");
    }
  });
});
