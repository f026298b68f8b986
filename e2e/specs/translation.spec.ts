import { expect } from "@playwright/test";
import { createTournament } from "../support/classroom.ts";
import { PHONE, test } from "../support/fixtures.ts";
import {
  accept,
  button,
  gameOn,
  headline,
  invite,
  move,
  playToEnd,
  sendButton,
  serverButton,
} from "../support/playing.ts";
import { stopTranslating, translate, translatedTexts } from "../support/translator.ts";

const textOf = (page) => page.locator("main").textContent();
const lettersOf = async (page) => [...(await textOf(page)).toUpperCase().replace(/\s/g, "")].sort().join("");

test("a translated board goes on updating, and its new text is translated in turn", async ({ visitor }) => {
  const [bea, sam] = await Promise.all([visitor(), visitor(PHONE)]);
  await translate(sam, "swap");
  await accept(sam, await invite(bea, { clock: "3 min" }));
  await expect(headline(sam).locator("font").first()).toBeVisible();
  await move(bea, [1, 2, 3]);
  await expect(headline(sam)).toHaveText("Your turn: give task A its servers");
  await serverButton(sam, 2).tap();
  await expect(sendButton(sam).locator("font font")).toHaveText("Assign 1 server");
  await sendButton(sam).tap();
  await expect(sam.getByText("1 task served").first()).toBeVisible();
  await Promise.all([playToEnd(bea, "builder"), playToEnd(sam, "scheduler")]);
  await expect(headline(sam)).toHaveText(/A draw|Bea won/);

  const texts = await translatedTexts(sam);
  expect(texts).toContain("Your turn: give task ");
  expect(texts.filter((text) => /Bea|Sam|\b[BC]\b|task A|^A$|A gets/.test(text))).toEqual([]);
});

test("however a translator moves text about, none is stale, doubled or lost", async ({ visitor }) => {
  const manners = ["swap", "rewrite", "reorder"];
  const [bea, sam, plain, ...watchers] = await Promise.all([1, 2, 3, ...manners].map(() => visitor()));
  const link = await invite(bea);
  await accept(sam, link);
  for (const [index, manner] of manners.entries()) await translate(watchers[index], manner);
  await Promise.all([plain, ...watchers].map((page) => page.goto(link)));
  async function expectAlike(prompt) {
    await expect(headline(plain)).toHaveText(prompt);
    for (const page of watchers) await expect.poll(() => lettersOf(page)).toBe(await lettersOf(plain));
  }

  await expectAlike("Bea is choosing where task A can run");
  await move(bea, [1, 2, 3]);
  await expectAlike("Sam is giving task A its servers");
  await move(sam, [1, 2]);
  await expectAlike("Bea is choosing where task B can run");

  const [swapped, ...others] = watchers;
  await stopTranslating(swapped, true);
  await expect.poll(() => textOf(swapped)).toBe(await textOf(plain));
  for (const page of others) await stopTranslating(page, false);
  await move(bea, [1]);
  for (const page of watchers) await expect(headline(page)).toHaveText("Sam is giving task B its servers");
  await expectAlike("Sam is giving task B its servers");
});

test("a translation into the same words moves nothing", async ({ visitor }) => {
  const [plain, translated] = await Promise.all([visitor(), visitor()]);
  await translate(translated, "swap");
  const widths = async (page) => {
    await invite(page);
    await page.evaluate("window.translator?.pass(), document.fonts.ready");
    return page.locator("main .button").evaluateAll((all) => all.map((one) => [one.textContent, one.clientWidth]));
  };
  const expected = await widths(plain);
  expect(expected.map(([text]) => text)).toContain("Copy link");
  expect(await widths(translated)).toEqual(expected);
});

test("in a translated lesson, no name or code is given to the translator", { tag: "@slow" }, async ({ visitor }) => {
  const [teacher, ...students] = await Promise.all([visitor(), visitor(PHONE), visitor(PHONE)]);
  const names = ["Rose Stone", "Hope Baker"];
  for (const page of [teacher, ...students]) await translate(page, "swap");
  const code = await createTournament(teacher, "Swiss", async () => {
    await teacher.getByLabel("Board").selectOption("Custom");
    await teacher.getByRole("spinbutton", { name: "Size" }).fill("2");
  });
  await teacher.getByText("Class list").click();
  const buffer = Buffer.from(["Name", ...names, "Will Carpenter"].join("\n"));
  await teacher.getByLabel("Or open a file").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
  await button(teacher, "Use this list of 3 students").click();
  await button(teacher, "Close").click();
  const [projector] = await Promise.all([
    teacher.context().waitForEvent("page"),
    teacher.getByText("Open the projector view").click(),
  ]);
  for (const [index, page] of students.entries()) {
    await page.goto(`/join/${code}`);
    await page.getByLabel("Who are you?").selectOption(names[index]);
    await button(page, "I'm in").click();
    await expect(headline(page)).toHaveText("You're in!");
  }
  await expect(projector.getByText("2 joined")).toBeVisible();
  await button(teacher, "Start round 1").click();
  await Promise.all(
    students.map(async (page, index) => {
      for (const leg of [1, 2]) {
        await expect(page.getByText(`Match, game ${leg} of 2`)).toBeVisible();
        await playToEnd(page, (await gameOn(page)).players.builder.name === names[index] ? "builder" : "scheduler");
      }
      await expect(headline(page)).toHaveText(`You drew with ${names[1 - index]}`);
    }),
  );
  await button(teacher, /^Rose Stone/).click();
  await expect(teacher.getByRole("dialog")).toBeVisible();

  for (const page of [teacher, projector, ...students]) {
    const texts = await translatedTexts(page);
    expect(texts.length).toBeGreaterThan(10);
    expect(texts.filter((text) => /Rose|Hope|Carpenter|127\.0/.test(text) || text.includes(code))).toEqual([]);
  }
});
