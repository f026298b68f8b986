import { parseRecord } from "@bvs/shared/game/record";
import { expect, test } from "vitest";
import { runBvs } from "../testing/bvs-process.ts";

const run = (line) => runBvs(line.split(" "));
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);

test("--version and --help", async () => {
  expect(await run("--version")).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  expect(await run("--help")).toMatchObject({ code: 0, stdout: expect.stringMatching(/serve.*par.*play/s) });
  expect(await run("play --help")).toMatchObject({ code: 0, stdout: expect.stringContaining("balanced") });
});

test("par prints for people, and as JSON", async () => {
  expect((await run("par --size 18 --alpha 2")).stdout).toMatch(/^Par is 10 .*\n.*6, 1, 1\n$/);
  expect(await json("par --size 18 --alpha 2")).toEqual({ size: 18, alpha: 2, par: 10, plan: [6, 1, 1] });
  expect((await json("par --size 1000000 --alpha inf")).par / 1e6).toBeCloseTo(0.588, 3);
});

test("play draws the ledger", async () => {
  const { stdout } = await run("play --builder proof --scheduler balanced --size 3 --alpha 1");
  expect(stdout).toContain(["      1  2  3", "A     ■  ·  ·", "B     ·  ■", "C     ·  ·     starved"].join("\n"));
  expect(stdout).toContain("Score 2, par 2: a draw.");
});

test("play gives a legal record, the same for the same seed", async () => {
  const line = "play --builder random --scheduler random --size 9 --alpha inf --tasks 11 --seed";
  const [first, same, other] = await Promise.all([json(`${line} 1`), json(`${line} 1`), json(`${line} 2`)]);
  expect(first).toMatchObject({ format: "bvs-game/1", rules: { size: 9, alpha: "inf", tasks: 11 }, par: 6 });
  expect(parseRecord(first).ok).toBe(true);
  expect(same).toEqual(first);
  expect(other.moves).not.toEqual(first.moves);
});

test.concurrent.each([
  ["par --size 0 --alpha 2", "--size"],
  ["par --size 1000001 --alpha 2", "1000000"],
  ["par --size 2.5 --alpha 2", "whole number"],
  ["par --size 5 --alpha 0", "--alpha"],
  ["par --size 5", "--alpha"],
  ["play --size 5 --alpha 2 --builder greedy", "proof"],
  ["play --size 5 --alpha 2 --servers 4", "Servers must be"],
  ["serve --port 70000", "65535"],
  ["serve --public-url ftp://x", "--public-url"],
  ["review nowhere.json", "no such file"],
  ["check --role referee -- node", "scheduler"],
  ["bot --url http://127.0.0.1 --name Robo -- node", "--game or --code"],
  ["pal", "Did you mean par?"],
])("bvs %s names its fault in one line", async (line, cause) => {
  const { code, stdout, stderr } = await run(line);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toMatch(/^bvs: .*\n$/);
  expect(stderr).toContain(cause);
});

test("ratio prints a fraction where one can be read", async () => {
  expect((await run("ratio --alpha 2")).stdout).toContain("5/9 ≈ 0.555556");
  expect(await json("ratio --alpha inf")).toEqual({ alpha: "inf", ratio: expect.closeTo(0.588, 3), fraction: null });
});
