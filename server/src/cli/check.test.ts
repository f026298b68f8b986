import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cannotStart } from "../programs/start-faults.ts";
import { PLAYER, runBvs, startBvs } from "../testing/bvs-process.ts";
import { temporaryFolder } from "../testing/folders.ts";

async function check(role, kind, ...flags) {
  const { code, stdout, stderr } = await runBvs(["check", "--role", role, "--json", ...flags, "--", ...PLAYER, kind]);
  return { code, stderr, ...JSON.parse(stdout) };
}
const opponents = ({ games }) => [...new Set(games.map(({ opponent }) => opponent))].sort();

/** A process that nobody has reaped yet is dead all the same. */
const isRunning = (pid) => /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout);
const pidsIn = (text) => /pids (\d+) (\d+)/.exec(text).slice(1);

test("a correct BALANCED passes, with tie-breaks of its own and CRLF", async () => {
  const result = await check("scheduler", "balanced", "--alpha", "2", "--max-size", "18");
  expect(result).toMatchObject({ code: 0, passed: true, fault: null, lost: null });
  expect(opponents(result)).toEqual(["nemesis", "proof", "random", "solver", "staircase"]);
  expect(result.games).toContainEqual({
    rules: { size: 18, alpha: 2 },
    opponent: "proof",
    score: 10,
    par: 10,
    passed: true,
  });
});

test("the paper's Builder passes", async () => {
  const result = await check("builder", "perfect", "--max-size", "9");
  expect(result).toMatchObject({ code: 0, passed: true });
  expect(opponents(result)).toEqual(["balanced", "greedy", "random", "ranking"]);
});

test.each(["greedy", "hoarder", "keeper"])("%s fails, with the move that lost", async (kind) => {
  expect(await check("scheduler", kind, "--max-size", "7")).toMatchObject({
    code: 1,
    passed: false,
    fault: null,
    lost: { losingPly: expect.any(Number) },
  });
});

test.each([
  ["crash", /my own stack trace.*crashed \(exit code 1\)/s],
  ["quit", /exited without answering.*in a loop/],
  ["unflushed", /only once its input was closed. Flush/],
  ["unended", /End each answer with a newline/],
  ["chatty", /"thinking…", which is not a move.*stderr/],
  ["twice", /printed too much/],
  ["flood", /flooded its output/],
  ["zero", /illegal.*numbered from 1/],
])("a program that is %s is told the cause and the fix", async (kind, message) => {
  const seconds = kind.startsWith("un") ? "2" : "20";
  expect(await check("scheduler", kind, "--move-seconds", seconds, "--alpha", "2", "--max-size", "2")).toMatchObject({
    code: 1,
    passed: false,
    stderr: expect.stringMatching(message),
  });
});

test("a command is run without a shell", async () => {
  const { code, stderr } = await runBvs(["check", "--role", "builder", "--", "node -v"]);
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringMatching(/^bvs: Cannot start "node -v".*No shell.*\n$/),
  });
});

test.skipIf(process.platform === "win32").each([
  ["player.sh/", "slash at its end"],
  ["player.sh", "its first line names"],
  ["loop", "round in a circle"],
  ["x".repeat(300), "too long"],
  [".", "a folder"],
  ["plain.mjs", "not executable.*-- node ./plain.mjs"],
  ["bare.py", "no #! line.*-- python3 ./bare.py"],
])("a program that cannot be started as ./%s is told the cause", async (name, cause) => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "player.sh"), "#!/bin/sh\r\n", { mode: 0o755 });
  writeFileSync(join(cwd, "plain.mjs"), "#!/usr/bin/env node\n");
  writeFileSync(join(cwd, "bare.py"), "pass\n", { mode: 0o755 });
  symlinkSync("loop", join(cwd, "loop"));
  const { code, stdout, stderr } = await runBvs(["check", "--role", "builder", "--json", "--", `./${name}`], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^bvs: Cannot start .*${cause}.*\\n$`))]);
  expect(JSON.parse(stdout)).toMatchObject({ passed: false, mark: 0, games: { length: 236 } });
});

test("Windows's refusal of a batch file is told with the way round it", () => {
  expect(cannotStart("run.CMD", { code: "EINVAL", message: "spawn EINVAL" }).message).toContain("-- cmd /c run.CMD");
});

test("a program is started again after each crash, and only the first stack traces are shown", async () => {
  const { mark, games, fault, stderr } = await check("scheduler", "crashesOnInf", "--max-size", "3");
  expect([mark, fault]).toEqual([78, expect.stringContaining("crashed")]);
  expect(games.filter(({ passed }) => !passed)).toMatchObject(Array(10).fill({ rules: { alpha: "inf" }, score: null }));
  expect(stderr.match(/^Error: my own stack trace/gm)).toHaveLength(3);
});

test("a correct program that crashes when asked out of order passes, with nothing on stderr", async () => {
  expect(await check("scheduler", "withMemory", "--alpha", "3", "--max-size", "9")).toMatchObject({
    code: 0,
    mark: 100,
    stderr: "",
  });
});

test("a program that hangs is ended, with what it started", async () => {
  const { code, stderr } = await check("scheduler", "hang", "--move-seconds", "2", "--alpha", "2");
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("no answer in 2 s") });
  await expect.poll(() => pidsIn(stderr).filter(isRunning)).toEqual([]);
});

test("Ctrl-C leaves no child running", async () => {
  const checking = startBvs(["check", "--role", "scheduler", "--move-seconds", "60", "--", ...PLAYER, "hang"]);
  await expect.poll(checking.output).toMatch(/pids .*\n/);
  const pids = pidsIn(checking.output());
  expect(pids.filter(isRunning)).toHaveLength(2);
  expect((await checking.stop("SIGINT")).code).toBe(130);
  await expect.poll(() => pids.filter(isRunning)).toEqual([]);
});

const hasPython = spawnSync("python3", ["--version"]).status === 0;

test.for(["javascript", "python"])(
  "the %s starter plays both roles legally, misses par, and is never overwritten",
  async (language, { skip }) => {
    skip(language === "python" && !hasPython, "python3 is not installed");
    const cwd = temporaryFolder();
    const { file, check: line } = JSON.parse(
      (await runBvs(["starter", "--language", language, "--json"], { cwd })).stdout,
    );
    const args = line.slice(line.indexOf("check")).split(" ");
    const asScheduler = await runBvs(args, { cwd });
    expect(asScheduler.code).toBe(1);
    expect(asScheduler.stdout).toMatch(
      /Made par.*Failed.*size 2, α = 2.*starved.*ply 1: Scheduler gives A server 1\..*Giving A servers 1, 2/s,
    );
    expect((await runBvs(["review", "bvs-lost-1.json"], { cwd })).stdout).toContain("would have kept 2");
    expect((await runBvs(args.with(2, "builder"), { cwd })).stdout).toMatch(/Failed: par was missed.*Builder offers/s);
    expect(readdirSync(cwd).sort()).toEqual(["bvs-lost-1.json", "bvs-lost-2.json", file]);

    writeFileSync(join(cwd, file), "my work");
    expect((await runBvs(["starter", "--language", language], { cwd })).code).toBe(2);
    expect(readFileSync(join(cwd, file), "utf8")).toBe("my work");
  },
);
