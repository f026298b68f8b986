import { mustStarve } from "@bvs/shared/game/forced";
import { replay } from "@bvs/shared/game/history";
import { taskName } from "@bvs/shared/game/notation";
import { lastOffer, turn } from "@bvs/shared/game/position";
import { taskAt } from "@bvs/shared/game/rules";
import { hasEnded } from "@bvs/shared/protocol/game";
import { expect, test, vi } from "vitest";
import { TestClass } from "../../server/src/testing/test-class.ts";
import { openFirefox } from "./firefox.ts";
import { startSite } from "./site.ts";
import { PATIENCE_MS, textOf } from "./smoke-page.ts";
import { openWebKit } from "./webkit.ts";

const button = (name) => `//button[not(@disabled)][normalize-space() = "${name}"]`;
const field = (label) => `//label[contains(., "${label}")]//input`;

/** Gives each task one idle server, which loses. Forced moves are left to the page. */
async function playGreedily(page, readGame) {
  let sent = -1;
  for (;;) {
    const game = await vi.waitUntil(async () => {
      const read = await readGame();
      const position = replay(read.rules, read.moves);
      const isMine = read.moves.length > sent && turn(position) === "scheduler" && !mustStarve(position);
      return (hasEnded(read) || isMine) && read;
    }, PATIENCE_MS);
    if (hasEnded(game)) return game;
    sent = game.moves.length;
    const position = replay(game.rules, game.moves);
    const idle = lastOffer(position).find((server) => position.holders[server - 1] === null);
    await expect.poll(() => textOf(page, "h1")).toMatch(new RegExp(`Your turn.* task ${taskName(taskAt(sent))} `));
    await page.click(`//button[starts-with(@aria-label, "Server ${idle},")]`);
    await page.click('//button[not(@disabled)][starts-with(normalize-space(), "Assign ")]');
  }
}

test.each([
  ["Firefox", openFirefox],
  ["WebKit", openWebKit],
])("in %s, a student joins by the code, plays a game and reads its review", async (_, open) => {
  const site = await startSite();
  const room = await TestClass.open(site, 0, { format: "gauntlet", rules: { size: 6, alpha: 2 } });
  await room.must("POST /rounds");
  const page = await open();

  await page.goto(`${site.url}/join`);
  await page.type(field("Code from your teacher"), room.code);
  await page.click(button("Join"));
  await page.type(field("Your name"), "Ada");
  await page.click(button("I'm in"));
  await page.click(button("Play"));
  const id = await vi.waitUntil(() => page.run(() => /^\/game\/(\w+)/.exec(location.pathname)?.[1]), PATIENCE_MS);

  const game = await playGreedily(page, async () => (await room.host.call(`GET /api/games/${id}`)).body.game);
  expect(game).toMatchObject({
    players: { scheduler: { name: "Ada" } },
    result: { winner: "builder", reason: "played" },
  });

  // This sentence comes late, and moves the link below it.
  await expect.poll(() => textOf(page, ".result")).toContain("It slipped away");
  await page.click('//a[normalize-space() = "Review"]');
  await expect.poll(() => textOf(page, ".review-story h2")).toBe("Scheduler lost the game at task C");
  expect(await page.errors()).toEqual([]);
});
