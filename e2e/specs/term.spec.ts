import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { recipesMove, solversMove } from "../../server/src/testing/deals.ts";
import { createClass } from "../support/classroom.ts";
import { expectUsable, NETWORK_NOISE, PHONE, test } from "../support/fixtures.ts";
import { button, choose, gameOn, headline, link, playToEnd } from "../support/playing.ts";

test.use({ expectedErrors: NETWORK_NOISE });

const rowOf = (page, name) => page.getByRole("row").filter({ hasText: name });

function canvasExport(...students) {
  const rows = students.map(([name, number]) => `"${name}",${5000 + number},00${number},s${number},Tuesday,9`);
  const lines = ["Student,ID,SIS User ID,SIS Login ID,Section,Quiz (77)", "    Points Possible,,,,,10", ...rows];
  return { name: "grades.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) };
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return parse(readFileSync(await download.path()), { bom: true });
}

/** Returns each student's code and link, by their given name. */
async function makeClass(teacher) {
  await createClass(teacher, "Teacher");
  const list = canvasExport(["Chen, Chloe", 1], ["Osei, Ben", 2], ["Lind, Ada", 3]);
  await teacher.getByLabel("Or open a file").setInputFiles(list);
  await button(teacher, "Add 3 students").click();
  const [, ...rows] = await downloaded(teacher, "File for a mail merge");
  return Object.fromEntries(rows.map(([name, , , code, address]) => [name.split(" ")[0], { code, address }]));
}

async function typeCode(page, code) {
  await page.goto("/");
  await page.getByLabel("Code from your teacher").fill(code.toLowerCase().replaceAll("-", " "));
  await button(page, "Join").click();
  await expect(button(page, "Sign out")).toBeVisible();
}

/** Returns the score of the game in which this student was Scheduler. */
async function playMatch(page, name, lazy) {
  let served = null;
  for (const leg of [1, 2]) {
    await expect(page.getByText(`Match, game ${leg} of 2`)).toBeVisible();
    const role = (await gameOn(page)).players.builder.name === name ? "builder" : "scheduler";
    const { score } = await playToEnd(page, role, lazy && role === "scheduler" ? () => [] : undefined);
    if (role === "scheduler") served = score;
    await link(page, leg === 1 ? "Go to game 2" : "Back to the tournament").click();
  }
  return served;
}

async function playHomework(page, role, strategy) {
  await button(page, "Play").first().click();
  await expect(headline(page)).toContainText("Your turn");
  await expect(page.getByText("Download record")).toHaveCount(0);
  const game = await playToEnd(page, role, strategy);
  await link(page, "Back to the homework").click();
  return game;
}

test("two weeks of a class, from its list to the file for Canvas", { tag: "@slow" }, async ({ visitor }) => {
  const [teacher, phone, laptop, ben] = await Promise.all([visitor(), visitor(PHONE), visitor(), visitor(PHONE)]);
  const codes = await makeClass(teacher);
  const classPage = teacher.url();
  await expectUsable(teacher);
  await link(teacher, "Slips to print").click();
  const slip = teacher.getByRole("listitem").filter({ hasText: "Chloe Chen" });
  await expect(slip).toContainText(codes.Chloe.code);
  await expect(slip.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await phone.goto(codes.Chloe.address);
  await expect(headline(phone)).toHaveText("Chloe Chen");
  expect(phone.url()).not.toContain(codes.Chloe.code);
  await typeCode(ben, codes.Ben.code);

  await teacher.goto(classPage);
  await button(teacher, "Not now").click();
  await link(teacher, "Host a tournament").click();
  await choose(teacher, "Format", "Round robin");
  await button(teacher, "Create the tournament").click();
  for (const page of [phone, ben]) {
    await page.reload();
    await button(page, "Join: Lesson 1").click();
    await expect(headline(page)).toHaveText("You're in!");
  }
  await button(teacher, "Start round 1").click();
  const served = await Promise.all([playMatch(phone, "Chloe Chen"), playMatch(ben, "Ben Osei", true)]);
  expect(served[0]).toBeGreaterThan(served[1]);

  await link(teacher, "Back to the class").click();
  await link(teacher, "Set homework").click();
  await expect(teacher.getByRole("region", { name: "Recovery link" })).toHaveCount(0);
  await expect(teacher.getByText("Students cannot reach 127.0.0.1 from home")).toBeVisible();
  await teacher.getByLabel("Deals for each student").fill("2");
  await expectUsable(teacher);
  await button(teacher, "Set the homework").click();
  await expect(rowOf(teacher, "Ada Lind")).toContainText(/Not begun.*Not begun/);
  await phone.goto("/student");
  await expect(phone.getByRole("region", { name: "Due" })).toContainText("2 games to play, by");
  await expectUsable(phone);
  await button(phone, "Start: Homework 1").click();
  const first = await playHomework(phone, "scheduler", solversMove);
  expect(first).toMatchObject({ clock: null, score: first.par });

  await typeCode(laptop, codes.Chloe.code);
  await button(laptop, "Carry on: Homework 1").click();
  const slipsAtOnce = (game) => (game.moves.length === game.start ? recipesMove(game) : solversMove(game));
  const second = await playHomework(laptop, "builder", slipsAtOnce);
  expect(second.score).toBeGreaterThan(second.par);
  await expect(rowOf(teacher, "Chloe Chen")).toContainText(/Made par.*Missed/);
  await expect(link(teacher, "Missed")).toHaveAttribute("href", `/review/${second.id}`);
  await expectUsable(teacher);

  await link(teacher, "Back to the class").click();
  await link(teacher, "Students").click();
  await teacher.getByText("Upload a new list").click();
  await teacher
    .getByLabel("Or open a file")
    .setInputFiles(canvasExport(["Chen-Park, Chloe", 1], ["Lind, Ada", 3], ["Rao, Dev", 4]));
  await expect(teacher.getByRole("region", { name: "Changes" })).toContainText(
    /Added \(1\): Dev Rao.*Renamed \(1\): Chloe Chen \(001\) is now Chloe Chen-Park.*Gone.*Ben Osei/,
  );
  await button(teacher, "Apply this list").click();
  await expect(ben.getByText("You were signed out")).toBeVisible();
  await phone.goto("/student");
  await expect(headline(phone)).toHaveText("Chloe Chen-Park");
  await expect(phone.getByRole("region", { name: "Your marks" })).toContainText(/Lesson 11 of 1Homework 11 of 2/);

  await link(teacher, "Gradebook").click();
  await expect(rowOf(teacher, "Ben Osei (left)")).toContainText(/0020–$/);
  await teacher.getByLabel("A file for").selectOption("Canvas");
  await expectUsable(teacher);
  expect(await downloaded(teacher, "Download")).toEqual([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Lesson 1", "Homework 1"],
    ["Points Possible", "", "", "", "", "1", "2"],
    ["Chloe Chen-Park", "5001", "001", "s1", "Tuesday", "1", "1"],
    ["Ada Lind", "5003", "003", "s3", "Tuesday", "", ""],
    ["Dev Rao", "5004", "004", "s4", "Tuesday", "", ""],
  ]);
});

test("a student borrows the teacher's computer, and a co-teacher gives more time, a reset and a new code", {
  tag: "@slow",
}, async ({ visitor }) => {
  const [shared, colleague, phone] = await Promise.all([
    visitor(),
    visitor({ ...PHONE, colorScheme: "dark" }),
    visitor(PHONE),
  ]);
  const codes = await makeClass(shared);
  const classPage = shared.url();
  await button(shared, "Make my recovery link").click();
  await expect(shared.getByLabel("Private link")).toHaveValue(/\/teacher#[\w-]{32}$/);
  await link(shared, "Settings").click();
  await shared.getByLabel("A co-teacher's name").fill("Assistant");
  await button(shared, "Add a co-teacher").click();
  await colleague.goto(await shared.getByLabel("Send this privately to Assistant").inputValue());
  await button(colleague, "Open the class").click();
  await link(colleague, "Set homework").click();
  await choose(colleague, "What they play", "Chapters");
  await button(colleague, "Set the homework").click();

  const kept = () => shared.evaluate(() => JSON.stringify({ ...localStorage }));
  const before = await kept();
  await typeCode(shared, codes.Ada.code);
  await button(shared, "Start: Homework 1").click();
  await button(shared, "Play").first().click();
  await playToEnd(shared, "scheduler");
  await button(shared, "Continue").click();
  await button(shared, "3").click();
  await gameOn(shared);
  await shared.goto(classPage);
  await expect(button(shared, "Switch to Teacher")).toBeVisible();
  await shared.goto("/student");
  await Promise.all([shared.waitForEvent("load"), button(shared, "Sign out").click()]);
  await expect(headline(shared)).toHaveText("Sign in to your class");
  expect(await kept()).toBe(before);
  await shared.goto(classPage);
  await expect(headline(shared)).toHaveText("Algorithms");

  await expect(rowOf(colleague, "Ada Lind")).toContainText(/Made par.*Under way/);
  await expectUsable(colleague);
  await button(colleague, "Ada Lind").click();
  await colleague.getByLabel("Their own deadline").fill("2099-01-31T12:00");
  await button(colleague, "Extend").click();
  await expect(colleague.getByText(/Extended until .*2099/)).toBeVisible();
  await button(colleague, "Reset game 1").click();
  await button(colleague, "Yes, reset it").click();
  await expect(button(colleague, "Reset game 1")).toHaveCount(0);
  await button(colleague, "Close").click();
  await expect(colleague.getByRole("region", { name: "Log" })).toContainText(
    /game 1 was reset.*extended\. It is now .*2099/,
  );

  await phone.goto(codes.Ada.address);
  await expect(phone.getByRole("region", { name: "Due" })).toContainText(/6 games to play, by .*2099/);
  await colleague.goto(`${classPage}/students`);
  await rowOf(colleague, "Ada Lind").getByRole("button", { name: "Show" }).click();
  await button(colleague, "Make a new code").click();
  await button(colleague, "Yes, replace the code").click();
  await expect(phone.getByText("You were signed out")).toBeVisible();
  await phone.goto(codes.Ada.address);
  await expect(phone.getByRole("alert")).toContainText("No student has that code");
  await typeCode(phone, await colleague.locator(".personal-code").innerText());
});
