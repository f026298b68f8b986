import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { createTournament } from "../support/classroom.ts";
import { expectUsable, NETWORK_NOISE, PHONE, test } from "../support/fixtures.ts";
import { accept, button, headline, invite, move, playAs, playToEnd, serverButton } from "../support/playing.ts";

/** What Safari 15.0 lacks. It is also run at the top of each worker. */
function removeNewerFeatures() {
  const arrays = "at findLast findLastIndex toReversed toSorted toSpliced with";
  const lacking = [
    [Array.prototype, arrays],
    [Object.getPrototypeOf(Uint8Array.prototype), arrays],
    [String.prototype, "at isWellFormed toWellFormed"],
    [Set.prototype, "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"],
    [Object, "hasOwn groupBy"],
    [Map, "groupBy"],
    [Array, "fromAsync"],
    [Promise, "withResolvers try"],
    [AbortSignal, "timeout any"],
    [URL, "canParse parse"],
    [Iterator.prototype, "map filter take drop flatMap reduce toArray forEach some every find"],
    [Crypto.prototype, "randomUUID"],
    [globalThis.HTMLFormElement?.prototype ?? {}, "requestSubmit"],
    [globalThis.HTMLDialogElement?.prototype ?? {}, "show showModal close open returnValue"],
    [globalThis, "structuredClone BroadcastChannel requestIdleCallback HTMLDialogElement"],
  ];
  for (const [owner, names] of lacking) for (const name of names.split(" ")) delete owner[name];
}

/** Playwright's own scripts in the page need some of them, so only the site's are kept from these. */
async function asSafari15(page) {
  await page.route("**/assets/{index,analysis.worker}-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${removeNewerFeatures})();${await response.text()}` });
  });
}

test("a browser of Safari 15's age plays, resigns through a dialog, and reviews", async ({ visitor }) => {
  const page = await visitor(PHONE);
  await asSafari15(page);
  await playAs(page, "scheduler");
  expect(await page.evaluate(() => "timeout" in AbortSignal)).toBe(false);
  await move(page, []);
  await button(page, "Resign").click();
  await button(page, "Cancel").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Resign").click();
  await button(page, "Yes, resign").click();
  await expect(headline(page)).toHaveText("Nemesis won");
  await page.getByRole("link", { name: /^Review/ }).click();
  await expect(page.getByRole("heading", { name: /Scheduler lost the game at task A/ })).toBeVisible();

  for (const path of ["/new", "/challenges", "/puzzles", "/lab", "/games"]) {
    await page.goto(path);
    await expect(headline(page)).toBeVisible();
  }
  expect(await createTournament(page, null)).toHaveLength(7);
});

test("the scripts hold no look-behind, which Safari cannot even read before 16.4", () => {
  const folder = new URL("../../dist/client/assets/", import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(10);
  expect(scripts.filter((name) => /\(\?<[=!]/.test(readFileSync(new URL(name, folder), "utf8")))).toEqual([]);
});

test("an older browser is told that it is too old, even if it can run no script", async ({ visitor }) => {
  const [lacking, unable, current] = await Promise.all([visitor(PHONE), visitor(PHONE), visitor(PHONE)]);
  await lacking.addInitScript(() => delete String.prototype.replaceAll);
  await current.route("**/assets/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await unable.route("**/assets/*.{js,css}", async (route) => {
    const response = await route.fetch();
    const styles = (await response.text()).replace("@supports (aspect-ratio:1)", "@supports (no-such-thing:1)");
    await route.fulfill({ response, body: route.request().url().endsWith(".css") ? styles : "" });
  });
  const notice = (page) => page.getByText(/This browser is too old.*Safari 15/);
  for (const page of [lacking, unable, current]) await page.goto("/");
  await expect(notice(lacking)).toBeVisible();
  await expect(notice(unable)).toBeVisible();
  await expect(notice(current)).toBeHidden();
});

test("the board's keys work with Caps Lock, and on other layouts", async ({ visitor }) => {
  const page = await visitor();
  await playAs(page, "builder");
  const picked = page.locator('.server[aria-pressed="true"]');
  const keyboard = await page.context().newCDPSession(page);
  for (const [key, code, count] of [
    ["A", "KeyA", 6],
    ["с", "KeyC", 0],
    ["&", "Digit1", 1],
    ["ě", "Digit2", 2],
    ["3", "Numpad3", 3],
    // AZERTY's A is where Q is, and Dvorak's J is where C is.
    ["a", "KeyQ", 6],
    ["j", "KeyC", 6],
    ["'", "Digit4", 5],
  ]) {
    for (const type of ["keyDown", "keyUp"]) await keyboard.send("Input.dispatchKeyEvent", { type, key, code });
    await expect(picked, `after ${key}`).toHaveCount(count);
  }
  await expect(serverButton(page, 4)).toHaveAttribute("aria-pressed", "false");
});

test.describe(() => {
  test.use({ expectedErrors: NETWORK_NOISE });

  test("a desk comes back by itself after the server was started on another data folder", async ({ visitor, site }) => {
    const teacher = await visitor();
    const code = await createTournament(teacher, null);
    const desk = teacher.url();
    const otherTab = await teacher.context().newPage();
    await otherTab.goto(desk);
    const notice = (page) => page.getByText(/This server does not know .* nothing is lost/);
    await site.onOtherData(async () => {
      for (const page of [teacher, otherTab]) await expect(notice(page)).toBeVisible();
      await teacher.reload();
      await expect(notice(teacher)).toBeVisible();
      await expectUsable(teacher);
      await button(teacher, "OK").click();
      await expect(notice(otherTab)).toBeHidden();
      await expect(otherTab.getByText("It may be running on another data folder")).toBeVisible();
      await expect(button(otherTab, /Switch to/)).toHaveCount(0);
      await otherTab.close();
      // Playing there makes a second player, who must not take the teacher's place.
      await playAs(teacher, "scheduler");
      await teacher.goto(desk);
    });
    await expect(teacher.getByText(code)).toBeVisible();
    await expect(teacher.getByText("This server does not know")).toBeHidden();
    await teacher.reload();
    await expect(teacher.getByText(code)).toBeVisible();
  });
});

async function keepPrivateLink(page) {
  await button(page, "Keep a private link").click();
  await button(page, "Make a private link").click();
  return page.getByLabel("Private link: works once, within 7 days").inputValue();
}

const SPOILT_STORAGE = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
};

for (const [kind, spoil] of Object.entries(SPOILT_STORAGE)) {
  test(`where storage is ${kind}, a warning comes first, and its link brings the seat back`, async ({ visitor }) => {
    const [bea, sam] = await Promise.all([visitor(), visitor(PHONE)]);
    await sam.addInitScript(spoil);
    const warning = (page) => page.getByText("If you reload or close this page, you lose your seat");
    await sam.goto("/");
    await expect(warning(sam)).toBeVisible();
    await accept(sam, await invite(bea));
    await expect(warning(bea)).toBeHidden();

    await sam.goto(await keepPrivateLink(sam));
    await button(sam, "Carry on here").click();
    await sam.getByRole("link", { name: /vs Bea/ }).click();
    await expect(warning(sam)).toBeVisible();
    await button(sam, "OK").click();
    await Promise.all([playToEnd(bea, "builder"), playToEnd(sam, "scheduler")]);
    await expect(headline(sam)).toHaveText("A draw");
  });
}

test.describe(() => {
  test.use({ expectedErrors: NETWORK_NOISE });

  test("where storage is blocked, a reloaded desk asks for the link, which leads back to it", async ({ visitor }) => {
    const teacher = await visitor();
    await teacher.addInitScript(SPOILT_STORAGE.blocked);
    const code = await createTournament(teacher, null);
    const link = await keepPrivateLink(teacher);
    await teacher.reload();
    await expect(teacher.getByText("Open the private link that you kept")).toBeVisible();
    await button(teacher, "Keep a private link").click();
    await expect(teacher.getByRole("dialog")).toContainText("If you kept a link before, open that one");

    await teacher.goto(link);
    await expect(teacher.getByText("keep a new link once you are back in")).toBeVisible();
    await button(teacher, "Carry on here").click();
    await teacher.getByRole("link", { name: /Desk$/ }).click();
    await expect(teacher.getByText(code)).toBeVisible();
  });
});
