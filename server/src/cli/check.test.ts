import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
  const result = await check("scheduler", "balanced");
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
  const result = await check("builder", "perfect");
  expect(result).toMatchObject({ code: 0, passed: true });
  expect(opponents(result)).toEqual(["balanced", "greedy", "random", "ranking"]);
});

test.each(["greedy", "hoarder", "keeper"])("%s fails, with the move that lost", async (kind) => {
  expect(await check("scheduler", kind)).toMatchObject({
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
  expect(await check("scheduler", kind, "--move-seconds", seconds)).toMatchObject({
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

test("a program that hangs is ended, with what it started", async () => {
  const { code, stderr } = await check("scheduler", "hang", "--move-seconds", "2");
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
      /Made par.*Failed.*size 2, α = 2.*starved.*ply 1: Scheduler gives A server 1\. With servers 1, 2/s,
    );
    expect((await runBvs(["review", "bvs-lost-1.json"], { cwd })).stdout).toContain("would have kept 2");
    expect((await runBvs(args.with(2, "builder"), { cwd })).stdout).toMatch(/Failed: par was missed.*Builder offers/s);
    expect(readdirSync(cwd).sort()).toEqual(["bvs-lost-1.json", "bvs-lost-2.json", file]);

    writeFileSync(join(cwd, file), "my work");
    expect((await runBvs(["starter", "--language", language], { cwd })).code).toBe(2);
    expect(readFileSync(join(cwd, file), "utf8")).toBe("my work");
  },
);
