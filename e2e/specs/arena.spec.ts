import { roleAt } from "@bvs/shared/game/rules";
import { range } from "@bvs/shared/lists";
import { expect } from "@playwright/test";
import { recipesMove, solversMove } from "../../server/src/testing/deals.ts";
import { call } from "../../server/src/testing/test-client.ts";
import { createTournament, expectFits, fromMenu, results } from "../support/classroom.ts";
import { expectUsable, PHONE, test } from "../support/fixtures.ts";
import { button, gameOn, headline, playToEnd, sendButton, serverButton } from "../support/playing.ts";

const region = (page, name) => page.getByRole("region", { name, exact: true });

async function pick(page, servers) {
  for (const server of servers) await serverButton(page, server).click();
  await sendButton(page).click();
}

/** Plays both games of a match. Only Ada finds each deal's first move. Returns the first game. */
async function playMatch(page, name) {
  const games = [];
  for (const leg of [1, 2]) {
    await expect(page.getByText(`Match, game ${leg} of 2`)).toBeVisible();
    const role = (await gameOn(page)).players.builder.name === name ? "builder" : "scheduler";
    const strategy = (game) =>
      game.moves.length === game.start && name !== "Ada" ? recipesMove(game) : solversMove(game);
    games.push(await playToEnd(page, role, strategy));
  }
  return games[0];
}

test("a teacher, a projector and five phones play an arena through to the debrief", { tag: "@slow" }, async ({
  visitor,
  site,
}) => {
  test.slow();
  const teacher = await visitor();
  const code = await createTournament(teacher, null, async () => {
    await teacher.getByText("More settings").click();
    await teacher.getByLabel("Seconds between matches").fill("300");
  });
  const projector = await visitor();
  await projector.goto(await teacher.getByText("Open the projector view").getAttribute("href"));
  const phones = {};
  async function arrive(name) {
    const page = await visitor(PHONE);
    await page.goto(`/join/${code}`);
    await page.getByLabel("Your name").fill(name);
    await button(page, "I'm in").click();
    await expect(headline(page)).toHaveText("You're in!");
    phones[name] = page;
  }
  await Promise.all(["Ada", "Ben", "Cy", "Dev"].map(arrive));
  await button(teacher, "Start the arena").click();
  const early = Object.entries(phones);
  await Promise.all(early.map(([, page]) => page.waitForURL(/game/)));

  await arrive("Late");
  await expect(phones.Late.getByText("Looking for an opponent")).toBeVisible();
  await expect(region(phones.Late, "A puzzle while you wait")).toBeVisible();
  await expectUsable(phones.Late);
  await button(phones.Late, "Take a break").click();
  await expect(teacher.getByText("4 playing, 0 between matches, 1 away.")).toBeVisible();
  await button(phones.Late, "I'm back").click();
  await expect(region(projector, "How to join")).toContainText(code);
  await expect(region(projector, "How to join").getByRole("img")).toBeVisible();
  for (const page of [teacher, projector, phones.Ada])
    await expect(page.getByRole("timer").first()).toContainText(/1[78]:\d\d left/);

  const [adasGame] = await Promise.all(["Ada", "Ben", "Cy", "Dev"].map((name) => playMatch(phones[name], name)));
  await expect(headline(phones.Ada)).toContainText("You beat");
  await expect(phones.Ada.getByText(/You are paired again in \d+ s/)).toBeVisible();
  await expect(projector.getByRole("list", { name: "Standings" }).getByRole("listitem").first()).toHaveText("1Ada1");
  for (const [width, height] of [
    [1024, 768],
    [1920, 1080],
  ])
    await expectFits(projector, width, height);
  await expectUsable(projector);

  await phones.Ben.goto("/lab");
  await expect(button(teacher, "Ben")).toBeVisible();
  await fromMenu(teacher, "End now");
  await button(teacher, "Yes, end it").click();
  await expect(region(projector, "Podium").getByRole("listitem").first()).toContainText("Ada");
  await expect(region(teacher, "Debrief")).toContainText("4 games reviewed");
  await expect(region(teacher, "Debrief").getByRole("listitem").first()).toContainText("2 of 2 went wrong");
  await expectUsable(teacher);

  await phones.Dev.goto("about:blank");
  await button(teacher, "Ask the class").first().click();
  await expect(region(teacher, "On the projector")).toContainText("0 answered, 4 online");
  await phones.Dev.goto("/puzzles");
  for (const page of Object.values(phones)) await expect(region(page, "Question for the class")).toBeVisible();
  const token = await phones.Ada.evaluate(() => JSON.parse(localStorage.getItem("bvs:identity")).token);
  const entry = async () =>
    (await call(site, `GET /api/tournaments/${adasGame.tournament.id}/entry`, undefined, token)).body;
  const { question } = await entry();
  await pick(phones.Ada, solversMove(question));
  for (const name of ["Ben", "Cy"]) await pick(phones[name], recipesMove(question));
  await phones.Cy.reload();
  await expect(phones.Cy.getByText("Your answer is in")).toBeVisible();
  const answers = projector.getByRole("list", { name: "Answers" }).getByRole("listitem");
  await expect(answers).toHaveText([/2$/, /1$/]);
  await expect(projector.locator(".projector")).not.toContainText(/Ada|Ben|Cy|Dev|keeps/);

  await button(teacher, "Reveal").click();
  await expect(answers).toHaveText([/ends at/, new RegExp(`keeps ${question.value}`)]);
  for (const [name, verdict] of Object.entries({ Ada: "Right!", Ben: "Not quite", Dev: "The answer" }))
    await expect(phones[name].getByRole("heading", { name: verdict })).toBeVisible();
  await button(teacher, "Play out").first().click();
  await expect(button(teacher, "Next move")).toBeEnabled();
  await button(teacher, "To the end").click();
  await expect(region(projector, "Position")).toContainText(
    new RegExp(`It ends with \\d served, not ${question.value}`),
  );
  await expectFits(projector, 1024, 768);
  for (const page of [projector, phones.Ben]) await expectUsable(page);
  await button(teacher, "Done").click();
  await button(teacher, "Show it").click();
  await expect(headline(projector)).toHaveText("A well-played game");

  const beaten = adasGame.players[adasGame.players.builder.name === "Ada" ? "scheduler" : "builder"].name;
  const puzzle = region(phones[beaten], "Your turning point");
  await expect(puzzle).toContainText("You chose");
  const own =
    adasGame.players[roleAt(adasGame.start)].name === beaten
      ? adasGame
      : (await call(site, `GET /api/games/${adasGame.next}`)).body.game;
  const position = { rules: own.rules, moves: own.moves.slice(0, own.start) };
  await pick(phones[beaten], own.moves[own.start]);
  await expect(puzzle).toContainText("Not this time");
  await button(phones[beaten], "Try again").click();
  await pick(phones[beaten], solversMove(position));
  await expect(puzzle).toContainText(/Solved!|(Builder offered|Scheduler gave) task/);
  expect(Object.fromEntries((await results(teacher)).map((row) => [row.Name, row.Points]))).toMatchObject({
    Ada: "1",
    [beaten]: "0",
    Late: "0",
  });
});

test.describe(() => {
  test.use({ serverFlags: "--rate-limits off" });

  test("the desk of 150 fits a laptop, and names whom a timed round waits for", { tag: "@slow" }, async ({
    visitor,
    site,
  }) => {
    const teacher = await visitor();
    const code = await createTournament(teacher, "Swiss", async () => {
      await expect(
        teacher.getByText(/5 rounds of two games: about \d+ minutes. The clocks allow 110 at most/),
      ).toBeVisible();
      await teacher.getByLabel("Time for a round").selectOption("30 minutes");
      await expect(teacher.getByText(/The clocks allow 150 at most/)).toBeVisible();
    });
    for (const number of range(1, 150)) {
      const { token } = (await call(site, "POST /api/players", { name: `Student ${number}` })).body;
      await call(site, "POST /api/tournaments/join", { code }, token);
    }
    const projector = await visitor();
    await projector.goto(await teacher.getByText("Open the projector view").getAttribute("href"));
    await expectFits(projector, 1024, 768);
    await button(teacher, "Start round 1").click();
    await expect(teacher.getByRole("timer")).toContainText(/(30:00|29:\d\d) left/);
    await expect(region(projector, "Live boards").getByRole("img")).toHaveCount(4);
    for (const [width, height] of [
      [1024, 768],
      [1920, 1080],
    ])
      await expectFits(projector, width, height);
    await expectFits(teacher, 1366, 650);

    const waited = region(teacher, "Matches that go on").getByRole("listitem");
    await expect(waited.first()).toBeInViewport();
    await teacher.getByLabel("Find a student").fill("student 137");
    await expect(waited).toHaveText([/Student 137.*Both are offline/]);
    await expect(region(teacher, "Students").getByRole("button")).toHaveText(["Student 137 · offline"]);
    await button(teacher, "Settle").click();
    await button(teacher, "Student 137 wins").click();
    await expect(teacher.getByText("The round waits for 74 of 75")).toBeVisible();
  });
});
