import { expect } from "@playwright/test";
import { expectUsable, PHONE, test } from "../support/fixtures.ts";
import { button, choose, gameOn, headline, move, moveList, sendButton, serverButton } from "../support/playing.ts";

async function playAs(page, role) {
  await page.goto("/");
  await button(page, new RegExp(`^Play as ${role}`)).click();
  await expect(headline(page)).toContainText("Your turn");
}

test("Builder sees why an offer is illegal, and cannot send it", async ({ visitor }) => {
  const page = await visitor();
  await playAs(page, "Builder");
  await move(page, [1]);
  await button(page, "Same as last").click();
  await expect(page.getByText("Tasks A, B would have only 1 server (1) between them")).toBeVisible();
  await expect(sendButton(page)).toBeDisabled();
  await expectUsable(page);
  await page.keyboard.press("Enter");
  await expect(serverButton(page, 2)).toHaveAccessibleName("Server 2, idle, open");
  await move(page, [2]);
  await expect(moveList(page)).toContainText("got 2");
  expect((await gameOn(page)).moves).toEqual([[1], [1], [1, 2], [2]]);
});

test("a drag picks a range, and pointing at a task lights up its offer", async ({ visitor }) => {
  const page = await visitor();
  await playAs(page, "Builder");
  await serverButton(page, 5).dragTo(serverButton(page, 2));
  await expect(page.getByText("A can run on servers 2–5.")).toBeVisible();
  await sendButton(page).click();
  await expect(headline(page)).toContainText("task B");
  await page.locator(".task").first().hover();
  await expect(page.locator(".edge.offer")).toHaveAttribute("d", /^(M[^M]+){4}$/);
});

test("a whole game is played by keyboard, and read out", async ({ visitor }) => {
  const page = await visitor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    while (!(await target.evaluate((element) => element === document.activeElement))) await press("Tab");
  };
  await page.goto("/");
  await tabTo(button(page, /^Play as Builder/));
  await press("Enter");
  await tabTo(serverButton(page, 1));
  await press("Space", "Shift+ArrowRight", "Shift+ArrowRight", "End", "Space", "Enter");
  await expect(page.getByRole("log")).toContainText(
    "You offered task A servers 1–3, 6.Balanced gave task A servers 1, 2.",
  );
  for (const task of "BCDEF") {
    await expect(headline(page)).toContainText(`Your turn: choose where task ${task}`);
    await press("a", "Enter");
  }
  await expect(headline(page)).toHaveText("Balanced won");
});

test("size 64 is playable on a 360 px phone", async ({ visitor }) => {
  const page = await visitor(PHONE);
  await page.goto("/new");
  await choose(page, "Board", "Custom");
  await page.getByLabel("Size", { exact: true }).fill("64");
  await button(page, "Start the game").click();
  for (const server of [1, 64]) await serverButton(page, server).tap();
  const { width, height } = await serverButton(page, 64).boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  await expect(sendButton(page)).toBeInViewport();
  await sendButton(page).tap();
  await expect(moveList(page)).toContainText("got 1, 64");
  await expectUsable(page);
});

test("on a phone the keypad stays in sight under a hint, and the drawn servers take taps too", async ({ visitor }) => {
  const page = await visitor(PHONE);
  await page.goto("/challenges");
  await button(page, /Take one back/).click();
  await button(page, "Hint").click();
  await expect(page.getByText("Hint:")).toBeVisible();
  await page.evaluate(() => scrollTo(0, 0));
  const { x, y, width, height } = await serverButton(page, 8).boundingBox();
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  await page.locator(".tile").nth(1).tap();
  await expect(page.getByText("E gets servers 2, 8.")).toBeVisible();
});

test("a second tap on Assign, after the bot's reply, starves nobody", async ({ visitor }) => {
  const page = await visitor(PHONE);
  await playAs(page, "Scheduler");
  await move(page, [1, 2]);
  await button(page, "Assign none").tap();
  await expect(button(page, "Yes, let it starve")).toBeVisible();
  await move(page, [3]);
  await expect(moveList(page)).toContainText(/got 1, 2.*got 3/);
});
