import { expect } from "@playwright/test";
import { createClass } from "../support/classroom.ts";
import { expectUsable, PHONE, test } from "../support/fixtures.ts";
import { accept, button, headline, invite, link } from "../support/playing.ts";

const LONG = "Maximiliana Wolfeschlegelsteinhausenbergerdorff-Featherstone";
const RIGHT_TO_LEFT = "محمد عبد الرحمن بن خالد بن عبد العزيز الهاشمي";

const rightOf = ({ x, width }) => x + width;

async function expectNameLeavesRoom(page) {
  const name = page.getByRole("cell").filter({ hasText: LONG });
  expect((await name.boundingBox()).width).toBeLessThan(page.viewportSize().width / 2);
  expect(await name.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  await expectUsable(page);
}

test("a long name leaves room for the rest on a phone", { tag: "@slow" }, async ({ visitor }) => {
  const phone = await visitor(PHONE);
  await createClass(phone, `${LONG.slice(0, -1)}s`);
  const buffer = Buffer.from(`Name,Id\n${LONG},001\nAda Lind,002`);
  await phone.getByLabel("Or open a file").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
  await button(phone, "Add 2 students").click();
  await expect(link(phone, "Slips to print")).toBeVisible();
  await link(phone, "Students").click();
  const showCode = phone.getByRole("row").filter({ hasText: LONG }).getByRole("button");
  await expect(showCode).toBeVisible();
  await expectNameLeavesRoom(phone);
  await showCode.click();
  const dialog = phone.getByRole("dialog");
  const code = await dialog.getByText(/^\w{4}(-\w{4}){3}$/).innerText();
  const [title, close] = await Promise.all(
    [dialog.getByRole("heading"), button(phone, "Close")].map((one) => one.boundingBox()),
  );
  expect(close.x).toBeGreaterThan(rightOf(title));
  await button(phone, "Close").click();

  await link(phone, "Term").click();
  await link(phone, "Set homework").click();
  await button(phone, "Set the homework").click();
  await expectNameLeavesRoom(phone);
  await link(phone, "Back to the class").click();
  await link(phone, "Gradebook").click();
  await expect(phone.getByRole("heading", { name: "Marks" })).toBeVisible();
  await expectNameLeavesRoom(phone);

  await phone.goto(`/student#${code}`);
  await expect(headline(phone)).toHaveText(LONG);
  await expectUsable(phone);
  await link(phone, "Your profile: Me").click();
  await expect(button(phone, /^Switch to/)).toBeVisible();
  await expectUsable(phone);
});

test("a right-to-left name that does not fit keeps its beginning", async ({ visitor }) => {
  const [phone, laptop] = await Promise.all([visitor(PHONE), visitor()]);
  await accept(laptop, await invite(phone), RIGHT_TO_LEFT);
  for (const page of [phone, laptop]) {
    const name = page.locator(".seat strong, .site-player-name").filter({ hasText: RIGHT_TO_LEFT });
    const firstLetter = await name.evaluate((element) => {
      const range = document.createRange();
      range.setStart(document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode(), 0);
      range.setEnd(range.startContainer, 1);
      return { isCut: element.scrollWidth > element.clientWidth, ...range.getBoundingClientRect().toJSON() };
    });
    expect(firstLetter.isCut).toBe(true);
    expect(rightOf(firstLetter)).toBeCloseTo(rightOf(await name.boundingBox()), -1);
  }
});
