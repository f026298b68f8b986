import { BOT_PROFILES, botsFor } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { otherRole, ROLES } from "@bvs/shared/game/rules";
import { expect } from "@playwright/test";
import { expectUsable, LAPTOP, PHONE, test } from "../support/fixtures.ts";
import { button, choose, headline, moveList, playToEnd } from "../support/playing.ts";

async function smallBoard(page) {
  await choose(page, "Board", "Custom");
  await page.getByLabel("Size", { exact: true }).fill("3");
}

for (const [device, options] of Object.entries({ laptop: LAPTOP, phone: { ...PHONE, colorScheme: "dark" } })) {
  test(`a newcomer on a ${device} is playing after one click, and makes par`, async ({ visitor }) => {
    const page = await visitor(options);
    await page.goto("/");
    await expect(page.getByText("No games are listed")).toBeVisible();
    await expectUsable(page);
    await button(page, /^Play as Scheduler/).click();
    await expect(page).toHaveTitle(/Your turn/);
    await expectUsable(page);

    await playToEnd(page, "scheduler");
    await expect(headline(page)).toHaveText("You made par!");
    await expect(page.getByRole("region", { name: "Hindsight" })).toContainText(/got: 4 tasks.*hindsight: 6 tasks/);
    await expectUsable(page);
  });

  test(`a person on a ${device} plays each bot`, async ({ visitor }) => {
    const page = await visitor(options);
    for (const seat of ROLES) {
      for (const bot of botsFor(seat)) {
        const { title, optimal } = BOT_PROFILES[bot];
        await page.goto("/new");
        await choose(page, "Your role", roleName(otherRole(seat)));
        await choose(page, `${roleName(seat)} bot`, title);
        await smallBoard(page);
        await button(page, "Start the game").click();
        const game = await playToEnd(page, otherRole(seat));
        expect(game.players[seat].bot).toBe(bot);
        await expect(headline(page)).toHaveText(optimal ? "You made par!" : /^(You won|A draw)$/);
      }
    }
  });
}

test("two bots play while I watch", async ({ visitor }) => {
  const page = await visitor();
  await page.goto("/new?opponent=none");
  await smallBoard(page);
  await expectUsable(page);
  await button(page, "Watch them play").click();
  await expect(headline(page)).toContainText("Balanced is giving task A its servers");
  await expect(headline(page)).toHaveText("A draw");
  await expect(moveList(page).getByRole("listitem")).toHaveCount(3);
});
