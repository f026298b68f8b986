import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectUsable, PHONE, test } from "../support/fixtures.ts";
import { accept, button, headline, invite, move, moveList, playToEnd } from "../support/playing.ts";

test("two people play a whole game while a third watches, then play again", async ({ visitor }) => {
  const [bea, sam, watcher] = await Promise.all([visitor(), visitor(PHONE), visitor()]);
  const link = await invite(bea, { extras: ["List in the lobby"] });
  await expectUsable(bea);
  await accept(sam, link, "<i>Sam</i>");
  await watcher.goto("/");
  await watcher.getByRole("link", { name: "Bea vs <i>Sam</i>" }).click();

  const moves = [[1, 2, 3], [1], [1, 2], [2], [1], []];
  // The last is forced, and plays itself.
  for (const [ply, servers] of moves.slice(0, -1).entries()) await move(ply % 2 === 0 ? bea : sam, servers);
  for (const page of [bea, sam, watcher]) {
    await expect(headline(page)).toHaveText("A draw");
    await expect(page.getByRole("region", { name: "Result" })).toContainText("served 2 tasks, exactly par");
  }

  await button(watcher, "First position").click();
  await watcher.keyboard.press("ArrowRight");
  await watcher.keyboard.press("ArrowRight");
  await expect(headline(watcher)).toHaveText("Move 2 of 6");
  await expect(watcher.getByRole("region", { name: "Score" })).toContainText("1 task served");
  const [download] = await Promise.all([
    watcher.waitForEvent("download"),
    watcher.getByText("Download record").click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual({
    format: "bvs-game/1",
    rules: { size: 3, alpha: 2 },
    moves,
  });

  await button(bea, "Rematch").click();
  await button(sam, "Accept the rematch").click();
  await expect(headline(sam)).toHaveText("Your turn: choose where task A can run");
  await expect(headline(bea)).toContainText("is choosing where task A can run");
});

test("a match swaps roles, and the higher score as Scheduler wins it", async ({ visitor }) => {
  const [bea, sam, watcher] = await Promise.all([visitor(), visitor(), visitor()]);
  await accept(sam, await invite(bea, { extras: ["Two-game match"] }));
  await expect(headline(bea)).toContainText("Your turn");
  await watcher.clock.install();
  await watcher.goto(bea.url());
  await expect(watcher.getByText("Match, game 1 of 2")).toBeVisible();
  await Promise.all([playToEnd(bea, "builder"), playToEnd(sam, "scheduler", () => [])]);
  await expect(headline(sam)).toHaveText("Half-time");
  const timer = sam.getByRole("region", { name: "Result" }).getByRole("timer");
  await expect(timer).toHaveText(/It opens in \d+/);
  await expect(timer).not.toHaveText(await timer.innerText());
  for (const page of [bea, sam]) await page.getByRole("link", { name: "Go to game 2" }).click();
  await expect(bea.getByRole("region", { name: "Score" })).toContainText("to beat: 0");
  await expect(watcher.getByText(/It opens in \d+/)).toBeVisible();
  await watcher.clock.fastForward(12_000);
  await Promise.all([playToEnd(bea, "scheduler"), playToEnd(sam, "builder")]);
  await expect(headline(bea)).toHaveText("You won the match");
  for (const page of [sam, watcher]) await expect(headline(page)).toHaveText("Bea won the match");
});

test("a reload, the back button and a new name all keep my seat, until I resign", async ({ visitor }) => {
  const [bea, sam] = await Promise.all([visitor(), visitor()]);
  await accept(sam, await invite(bea));
  await move(bea, [1, 2]);
  await sam.reload();
  await sam.getByRole("link", { name: "Your profile" }).click();
  await expect(bea.getByRole("region", { name: "Players" })).toContainText("away");
  await sam.getByLabel("Your name").fill("Samuel");
  await button(sam, "Save").click();
  await expect(sam.getByText("You are now Samuel")).toBeVisible();
  await sam.goBack();
  await expect(bea.getByRole("region", { name: "Players" })).toContainText("Samuel Scheduler · online");
  await move(sam, [2]);
  await expect(moveList(bea)).toContainText("got 2");

  await button(sam, "Resign").click();
  await button(sam, "Yes, resign").click();
  await expect(bea.getByText("Samuel resigned.")).toBeVisible();
  await sam.getByRole("link", { name: "My games" }).click();
  await expect(sam.getByRole("link", { name: /You as Scheduler vs Bea.*Bea won/ })).toBeVisible();
});

test("a private link carries my seat to another device, and the first can start as someone new", async ({
  visitor,
}) => {
  const [bea, sam, phone] = await Promise.all([visitor(), visitor(), visitor(PHONE)]);
  const link = await invite(bea);
  await accept(sam, link);
  await bea.goto("/me");
  await button(bea, "Make a private link").click();
  await phone.goto(await bea.getByLabel("Private link").inputValue());
  await button(phone, "Carry on here").click();
  await phone.getByRole("link", { name: /You as Builder vs Sam/ }).click();
  await move(phone, [3]);
  await expect(moveList(sam)).toContainText("offered 3");

  await button(bea, "Start as someone new").click();
  await button(bea, "Forget this player").click();
  await bea.goto(link);
  await expect(bea.getByRole("region", { name: "Players" })).toContainText(/Bea.*Sam/);
  await expect(button(bea, "Resign")).toHaveCount(0);
});
