import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

test("the library runs in a browser", async ({ page }) => {
  const source = readFileSync(new URL("../../dist/library/library.js", import.meta.url), "base64");
  const library = await page.evaluateHandle(`import("data:text/javascript;base64,${source}")`);
  expect(await library.evaluate(({ botMove, opening }) => botMove("nemesis", opening({ size: 3, alpha: 2 })))).toEqual([
    1, 2, 3,
  ]);
});
