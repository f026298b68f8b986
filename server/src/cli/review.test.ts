import { BOTS, playOut } from "@bvs/shared/bots/bots";
import { replay } from "@bvs/shared/game/history";
import { opening } from "@bvs/shared/game/position";
import { makeRecord } from "@bvs/shared/game/record";
import { expect, test } from "vitest";
import { runBvs } from "../testing/bvs-process.ts";

test("review reads stdin, values every ply, and names the ply of a broken record", async () => {
  const record = (moves) =>
    Buffer.from(`\ufeff${JSON.stringify({ rules: { size: 2, alpha: 2 }, moves })}\r\n`, "utf16le");
  const input = record([[1, 2], [1], [1]]);
  const { positions } = JSON.parse((await runBvs(["review", "-", "--json"], { input })).stdout);
  expect(positions).toEqual([2, 2, 1, 1].map((value, ply) => ({ ply, value, exact: true, least: value, most: value })));
  expect((await runBvs(["review", "-"], { input })).stdout).toContain(
    "Scheduler gives A server 1  ← 1, 2 would have kept 2",
  );
  expect(await runBvs(["review", "-"], { input: record([[1], [2]]) })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Ply 1.*not offered/),
  });
});

test("review names the losing move of a large game, says why, and plays it out", async () => {
  const scheduler = (position) => (position.moves.length === 3 ? [] : BOTS.balanced(position, 0));
  const game = playOut(opening({ size: 37, alpha: 3 }), { builder: BOTS.nemesis, scheduler }, 0);
  const input = JSON.stringify(makeRecord(game));
  const { stdout } = await runBvs(["review", "-"], { input });
  expect(stdout).toMatch(/^ +\d+ +\d+–\d+ {2}Builder offers/m);
  expect(stdout).toMatch(/Played out from the losing move:\n {2}Builder offers/);
  expect(stdout).toMatch(
    /Scheduler lost the game at task B \(ply 3\)\.\n.*which starved B needlessly\.\nBuilder can now hold/,
  );
});

test("review judges a dealt record by the deal's par, and convicts no dealt move", async () => {
  const dealt = { rules: { size: 4, alpha: 2 }, moves: [[1, 2, 3, 4], []] };
  const end = playOut(replay(dealt.rules, dealt.moves), { builder: BOTS.nemesis, scheduler: BOTS.balanced }, 0);
  const said = async (start) =>
    (await runBvs(["review", "-"], { input: JSON.stringify(makeRecord({ ...end, start })) })).stdout;
  expect(await said(0)).toContain("Scheduler lost the game at task A");
  expect(await said(2)).toMatch(/^Par is 2 on size 4, α = 2, after 2 dealt moves\./);
  expect(await said(2)).not.toMatch(/lost the game|←/);
});
