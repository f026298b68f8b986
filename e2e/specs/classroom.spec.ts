import { expect } from "@playwright/test";
import { createTournament, fromMenu, results } from "../support/classroom.ts";
import { expectUsable, NETWORK_NOISE, PHONE, test } from "../support/fixtures.ts";
import { button, gameOn, headline, playToEnd } from "../support/playing.ts";

/** Plays both games of a student's match as they open. The first student assigns nothing. */
async function playMatch(page, name) {
  for (const leg of [1, 2]) {
    await expect(page.getByText(`Match, game ${leg} of 2`)).toBeVisible();
    const role = (await gameOn(page)).players.builder.name === name ? "builder" : "scheduler";
    await playToEnd(page, role, name === "Zoë Lazy" && role === "scheduler" ? () => [] : undefined);
  }
  await page.waitForURL(/tournament/);
}

test("a teacher, a projector and five phones play a Swiss to the podium", { tag: "@slow" }, async ({
  visitor,
  site,
}) => {
  const teacher = await visitor();
  const code = await createTournament(teacher, "Swiss", async () => {
    await teacher.getByLabel("Board").selectOption("Custom");
    await teacher.getByRole("spinbutton", { name: "Size" }).fill("2");
    await expect(teacher.getByText(/5 rounds of two games: about \d+ minutes/)).toBeVisible();
  });
  await teacher.getByText("Class list").click();
  await teacher.getByLabel("Or open a file").setInputFiles({
    name: "class.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Nachname;Vorname;Matrikelnummer\r\nLazy;Zoë;00101", "latin1"),
  });
  await button(teacher, "Use this list of 1 student").click();
  await button(teacher, "Close").click();
  await expect(teacher.getByText("Not here yet (1): Zoë Lazy")).toBeVisible();
  const [projector] = await Promise.all([
    teacher.context().waitForEvent("page"),
    teacher.getByText("Open the projector view").click(),
  ]);
  await expect(projector.getByText(code)).toBeVisible();

  const phones = {};
  async function arrive(name) {
    const page = await visitor(PHONE);
    await page.goto("/join");
    await page.getByLabel("Code from your teacher").fill(code.toLowerCase().replace("-", " "));
    await button(page, "Join").click();
    if (name === "Zoë Lazy") await page.getByLabel("Who are you?").selectOption(name);
    else await page.getByLabel("Your name").fill(name);
    await button(page, "I'm in").click();
    await expect(headline(page)).toHaveText("You're in!");
    phones[name] = page;
  }
  await arrive("Zoë Lazy");
  await Promise.all(["Ada", "Ben", "=Cy"].map(arrive));
  await expect(projector.getByText("4 joined")).toBeVisible();
  await button(phones.Ada, "As Builder").click();
  await expect(headline(phones.Ada)).toContainText("Your turn");

  await button(teacher, "Start round 1").dblclick();
  await expect(projector.getByRole("region", { name: "Live boards" }).getByRole("img")).toHaveCount(2);
  await expectUsable(teacher);
  await phones.Ben.waitForURL(/game/);
  await phones.Ben.reload();
  const early = Object.entries(phones);
  await arrive("Late");
  await Promise.all(early.map(([name, page]) => playMatch(page, name)));
  await expect(headline(phones["Zoë Lazy"])).toContainText("You lost to");
  await expectUsable(phones["Zoë Lazy"]);

  await button(teacher, "Start round 2").click();
  await button(teacher, "Matches").click();
  const bye = (await teacher.getByText("has a bye.").innerText()).replace(" has a bye.", "");
  await expect(headline(phones[bye])).toContainText("You have a bye");
  await Promise.all(Object.entries(phones).map(([name, page]) => name === bye || playMatch(page, name)));
  await expect(projector.getByRole("region", { name: "Podium" }).getByRole("listitem")).toHaveCount(3);
  await expect(projector.locator("button, input, a[href]").filter({ visible: true })).toHaveCount(0);
  await expectUsable(projector);

  const rows = await results(teacher);
  expect(rows.map((row) => row.Name).sort()).toEqual(["'=Cy", "Ada", "Ben", "Late", "Zoë Lazy"]);
  expect(rows.find((row) => row.Name === "Zoë Lazy")["Student ID"]).toBe("00101");
  const scoreAt = async (link) =>
    (await (await fetch(link.replace(/.*\/game\//, `${site.url}/api/games/`))).json()).game.score;
  for (const row of rows) {
    const byTheGames = { points: 0, served: 0 };
    for (const round of [1, 2]) {
      const links = [row[`Round ${round} as Scheduler`], row[`Round ${round} as Builder`]];
      if (links[0] === "bye") byTheGames.points += 1;
      if (!links[0].startsWith("http")) continue;
      const [mine, theirs] = await Promise.all(links.map(scoreAt));
      byTheGames.points += (1 + Math.sign(mine - theirs)) / 2;
      byTheGames.served += mine;
    }
    expect({ points: Number(row.Points), served: Number(row["Served as Scheduler"]) }, row.Name).toEqual(byTheGames);
  }
});

test.describe(() => {
  test.use({ expectedErrors: NETWORK_NOISE });

  test("a gauntlet is run from a second device, and a lost phone's seat is given back", async ({ visitor }) => {
    const [first, teacher, lost, borrowed] = await Promise.all([visitor(), visitor(), visitor(PHONE), visitor(PHONE)]);
    const code = await createTournament(first, "Gauntlet");
    await fromMenu(first, "Use this desk on another device");
    await button(first, "Make a private link").click();
    await teacher.goto(await first.getByRole("textbox", { name: "Private link" }).inputValue());
    await button(teacher, "Open the desk").click();
    await button(teacher, "Start the gauntlet").click();

    // Not on the phone that is lost: a page that is left while it connects counts as online until its ping is missed.
    await borrowed.goto("/join/XXX");
    await expect(borrowed.getByRole("alert")).toContainText("No tournament has that code");
    await lost.goto(`/join/${code}`);
    await lost.getByLabel("Your name").fill("Ada");
    await button(lost, "I'm in").click();
    await button(lost, "Play").first().click();
    await expect(headline(lost)).toContainText("Your turn");
    await button(teacher, "Pause all clocks").click();
    await expect(headline(lost)).toHaveText("The teacher has paused this game");
    await lost.close();
    await button(teacher, "Ada · offline").click();
    await button(teacher, "Give the seat back").click();
    await expect(button(teacher, "Ada · seat waiting")).toBeVisible();
    await button(teacher, "Resume all clocks").click();

    await borrowed.goto(`/join/${code}`);
    await borrowed.getByLabel("Who are you?").selectOption("Ada");
    await button(borrowed, "I'm in").click();
    await button(borrowed, "Carry on").click();
    await playToEnd(borrowed, "scheduler");
    // Unplayed: Builder on the first board, and both roles on two of size 8.
    expect(await results(teacher)).toMatchObject([{ Name: "Ada", Points: "1", Shortfall: String(2 + 8 + 8) }]);
  });
});

test.describe(() => {
  test.use({ expectedErrors: NETWORK_NOISE });

  test("wrong names are put right, students hear of rulings, and the hall's computer keeps only the projector", {
    tag: "@slow",
  }, async ({ visitor }) => {
    const [teacher, hall, omar, ines] = await Promise.all([visitor(), visitor(), visitor(PHONE), visitor(PHONE)]);
    const code = await createTournament(hall, "Round robin");
    await fromMenu(hall, "Use this desk on another device");
    await button(hall, "Make a private link").click();
    await teacher.goto(await hall.getByRole("textbox", { name: "Private link" }).inputValue());
    await button(teacher, "Open the desk").click();
    await fromMenu(teacher, "Close the desk on 1 other device");
    await button(teacher, "Yes, close the others").click();
    await expect(hall.getByRole("alert")).toHaveText("Only the tournament's host can do that.");
    await fromMenu(teacher, "Projector on another computer");
    await hall.goto(await teacher.getByRole("textbox", { name: "Projector link" }).inputValue());
    await button(teacher, "Close").click();
    await fromMenu(teacher, "Change the title");
    await teacher.getByRole("textbox", { name: "Title" }).fill("Week 2");
    await teacher.keyboard.press("Enter");
    await expect(headline(hall)).toHaveText("Week 2");

    await teacher.getByText("Class list").click();
    await teacher.getByLabel("Paste names").fill("Name,Student ID\nAbe Moss,1\nInes Berg,2\nOmar Lund,3");
    await button(teacher, "Use this list of 3 students").click();
    await expect(teacher.getByText("Saved.")).toBeVisible();
    await button(teacher, "Close").click();
    async function pick(page, name) {
      await page.getByLabel("Who are you?").selectOption(name);
      await button(page, "I'm in").click();
      await expect(page.getByText(`You are ${name}`)).toBeVisible();
    }
    async function disown(page) {
      await button(page, "That's not me").click();
      await button(page, "Give the name back").click();
    }
    for (const page of [omar, ines]) await page.goto(`/join/${code}`);
    await pick(ines, "Omar Lund");
    await disown(ines);
    await pick(ines, "Ines Berg");
    await pick(omar, "Abe Moss");
    await expect(hall.getByText("2 joined")).toBeVisible();

    await button(teacher, "Start round 1").click();
    for (const page of [omar, ines]) await page.waitForURL(/game/);
    await button(teacher, "Settle").click();
    await button(teacher, "Abe Moss wins").click();
    await expect(headline(omar)).toHaveText("You beat Ines Berg");
    await ines.goto("/lab");
    await expect(button(teacher, "Ines Berg")).toBeVisible();
    await disown(omar);
    await expect(omar.getByText("The teacher has been asked")).toBeVisible();
    await button(teacher, "This is really…").click();
    await teacher.getByRole("combobox", { name: "This is really…" }).selectOption("Omar Lund");
    await expectUsable(teacher);
    await button(teacher, "Confirm").click();
    await expect(omar.getByText("You are Omar Lund")).toBeVisible();

    await button(teacher, "Matches").click();
    await button(teacher, "Undo").click();
    await button(teacher, "Students").click();
    await expect(ines.getByText("the teacher took back the result of your match with Omar Lund")).toBeVisible();
    for (const page of [omar, ines]) await page.waitForURL(/game/);
    await button(ines, "OK").click();
    await button(teacher, "Ines Berg").click();
    await button(teacher, "Remove").click();
    await expect(omar.getByText("Ines Berg is out, so you win your match")).toBeVisible();
    await expect(headline(ines)).toHaveText("The teacher has removed you");
    await expect(hall.getByRole("region", { name: "Podium" })).toContainText("Omar Lund");
    expect((await results(teacher)).map((row) => [row.Name, row["Student ID"], row.Status, row.Points])).toEqual([
      ["Omar Lund", "3", "active", "1"],
      ["Ines Berg", "2", "removed", "0"],
      ["Abe Moss", "1", "absent", ""],
    ]);
  });
});
