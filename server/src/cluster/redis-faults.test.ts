import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { runBvs } from "../testing/bvs-process.ts";
import { MISSING_DAEMONS } from "../testing/daemons.ts";
import { absence, plies, seatApart, serve, useDaemons } from "../testing/several-servers.ts";
import { tcpProxy } from "../testing/tcp-proxy.ts";
import { connect } from "../testing/test-client.ts";

describe.skipIf(MISSING_DAEMONS.length > 0)("with a Redis that half works", () => {
  const { redis, emptyDatabase, twoServers } = useDaemons();
  const absentMs = async (client, id) => (await client.watch(id)).absentMs;

  function administrator() {
    const client = new Redis(redis().url);
    onTestFinished(() => client.disconnect());
    return client;
  }
  const asUser = (name) => redis().url.replace("//", `//${name}:secret@`);

  test("while it hangs, both servers say so, moves arrive, and nobody counts as absent", async () => {
    const { one, two } = await twoServers();
    const { id, builder, scheduler } = await seatApart(one, two);
    await expect.poll(() => absentMs(builder, id)).toMatchObject({ scheduler: null });
    await scheduler.must("game:unwatch", { id });
    await expect.poll(async () => (await absentMs(builder, id)).scheduler).toBeGreaterThan(0);

    await redis().freeze(async () => {
      await scheduler.watch(id);
      for (const server of [one, two]) await expect.poll(server.output).toContain("Redis is down");
      expect(await absentMs(builder, id)).toMatchObject({ scheduler: 0 });
      expect(await builder.move(id, 0, [1, 2, 3])).toBe("ok");
      await expect.poll(() => plies(scheduler)).toEqual([0]);
    });
    await expect.poll(one.output).toContain("Redis is back");
    await expect.poll(() => absentMs(builder, id)).toMatchObject({ scheduler: null });
  });

  test("a server that alone loses it is not taken for dead, and replaces its silent connections", async () => {
    const [url, proxy] = await Promise.all([emptyDatabase(), tcpProxy(redis().url)]);
    const [one, two] = await Promise.all([
      serve(url, "--redis-url", redis().url),
      serve(url, "--redis-url", proxy.url),
    ]);
    const { id, builder, scheduler } = await seatApart(one, two);
    await expect.poll(() => absentMs(builder, id)).toMatchObject({ scheduler: null });

    const before = one.output().length;
    proxy.silencesNew = true;
    proxy.silence();
    await expect.poll(() => one.output().slice(before), { timeout: 30_000 }).toContain("cannot be heard");
    expect(await absentMs(builder, id)).toMatchObject({ scheduler: null });

    proxy.silencesNew = false;
    await expect.poll(two.output).toContain("Redis is back");
    scheduler.socket.close();
    await expect.poll(async () => (await absentMs(builder, id)).scheduler).toBeGreaterThan(0);
  });

  test("a dead server's players do count as absent", async () => {
    const { one, two } = await twoServers();
    const { id, builder, scheduler } = await seatApart(one, two);
    await expect.poll(() => absentMs(builder, id)).toMatchObject({ scheduler: null });
    await two.stop("SIGKILL");
    await expect.poll(async () => (await absentMs(builder, id)).scheduler, { timeout: 30_000 }).toBeGreaterThan(0);
    await (await connect(one, scheduler.identity)).watch(id);
    await expect.poll(() => absence(builder)).toMatchObject({ scheduler: null });
  });

  test.each([
    ["channels", "+@all"],
    ["publish", "allchannels +@all -publish"],
    ["subscribe", "allchannels +@all -subscribe"],
  ])("a user with no right to %s stops start-up, with the cause and the cure", async (name, rights) => {
    await administrator().acl("SETUSER", name, "on", ">secret", "resetchannels", ...rights.split(" "));
    const flags = ["--database-url", await emptyDatabase(), "--redis-url", asUser(name)];
    const { code, stderr } = await runBvs(["serve", "--host", "127.0.0.1", "--port", "0", ...flags]);
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: expect.stringMatching(/^bvs: Cannot use Redis .*NOPERM.*"&bvs:\* \+publish \+subscribe"\.\n$/),
    });
    expect(stderr).not.toContain("secret");
  });

  test("those rights are enough, their loss is logged, and a stranger's message does no harm", async () => {
    const admin = administrator();
    await admin.acl("SETUSER", "least", "on", ">secret", "&bvs:*", "+publish", "+subscribe");
    const server = await serve(await emptyDatabase(), "--redis-url", asUser("least"));
    for (const channel of await admin.pubsub("CHANNELS", "bvs:*"))
      for (const text of ["hello", "null"]) await admin.publish(channel, text);
    await admin.acl("SETUSER", "least", "resetchannels");
    await expect.poll(server.output).toMatch(/NOPERM.*Redis is down/);
    await admin.acl("SETUSER", "least", "&bvs:*");
    await expect.poll(server.output).toContain("Redis is back");
  });
});
