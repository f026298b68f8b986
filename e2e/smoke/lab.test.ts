import { Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { startSite } from "./site.ts";
import { textOf } from "./smoke-page.ts";
import { openWebKit } from "./webkit.ts";

test("in WebKit, which allows 100 changes of address in 10 s, the lab follows a key that is held down", async () => {
  const site = await startSite();
  const page = await openWebKit();
  await page.goto(`${site.url}/lab?view=duel&size=9`);
  const prompt = () => textOf(page, ".board-card h1");
  await expect.poll(prompt).toBe("Before the first move");

  for (const _ of [1, 2, 3, 4, 5, 6, 7]) {
    await page.press(Key.ARROW_RIGHT, 11);
    await page.press(Key.ARROW_LEFT, 10);
  }
  await expect.poll(prompt).toBe("Move 7 of 18");
  await expect.poll(() => page.run(() => location.search)).toBe("?view=duel&size=9&ply=7");
  expect(await page.errors()).toEqual([]);
});
