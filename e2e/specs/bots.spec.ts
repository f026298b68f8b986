import { BOT_PROFILES, botsFor } from "@bvs/shared/bots/names";
import { roleName } from "@bvs/shared/game/notation";
import { otherRole, ROLES } from "@bvs/shared/game/rules";
import { expect } from "@playwright/test";
import { expectUsable, LAPTOP, PHONE, test } from "../support/fixtures.ts";
import { button, choose, headline, moveList, playAs, playToEnd } from "../support/playing.ts";

async function smallBoard(page) {
  await choose(page, "Board", "Custom");
  await page.getByLabel("Size", { exact: true }).fill("3");
}

for (const [device, options] of Object.entries({ laptop: LAPTOP, phone: { ...PHONE, colorScheme: "dark" } })) {
  test(`a bot on a ${device} is one press away, and the ending fits on the first screen`, async ({ visitor }) => {
    const page = await visitor(options);
    await page.goto("/");
    await expect(page.getByRole("region", { name: "Play a bot" })).toContainText(/Very easy.*Easy.*Hard.*Hardest/);
    await expectUsable(page);
    await playAs(page, "scheduler");
    await expect(page).toHaveTitle(/Your turn/);
    await expectUsable(page);

    await playToEnd(page, "scheduler");
    await expect(headline(page)).toHaveText("You made par!");
    await expect(page.locator(".edge.hindsight")).toHaveCount(6);
    for (const part of [
      headline(page),
      page.getByText("Hindsight, in gold, serves all 6."),
      page.getByText("You served 4 tasks, exactly par."),
      button(page, "Rematch"),
    ])
      await expect(part).toBeInViewport({ ratio: 1 });
    await expectUsable(page);
  });

  test(`a person on a ${device} plays each bot`, { tag: "@slow" }, async ({ visitor }) => {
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
