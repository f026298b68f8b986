import { roleAt } from "@bvs/shared/game/rules";
import { hasEnded } from "@bvs/shared/protocol/game";
import { expect } from "@playwright/test";
import { recipesMove, solversMove } from "../../server/src/testing/deals.ts";
import { expectUsable, PHONE, test } from "../support/fixtures.ts";
import { accept, button, gameOn, headline, move, moveList, playToEnd } from "../support/playing.ts";

const result = (page) => page.getByRole("region", { name: "Result" });

async function solve(page) {
  await expect(headline(page)).toContainText("Your turn");
  await playToEnd(page, roleAt((await gameOn(page)).start), solversMove);
  await expect(headline(page)).toHaveText("Solved!");
}

test("a puzzle is missed, explained, shown and solved, and the day's result can be shared", async ({ visitor }) => {
  const page = await visitor({ ...PHONE, timezoneId: "Pacific/Kiritimati" });
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  await page.goto("/");
  await page.getByRole("link", { name: "Puzzles" }).click();
  await expectUsable(page);
  await button(page, "Solve a puzzle").click();
  const game = await gameOn(page);
  await expect(page.getByText(new RegExp(`^(Serve|Hold Scheduler to) ${game.par} tasks`))).toBeVisible();
  await expect(moveList(page).getByText("(dealt)")).toHaveCount(game.start);
  await expectUsable(page);

  await move(page, recipesMove(game));
  await expect(headline(page)).toHaveText("Not this time");
  await expect(result(page)).toContainText(`not ${game.par}`);
  await expect(moveList(page).getByRole("listitem").getByRole("button")).toHaveCount(game.start + 2);
  await expect(page.getByRole("region", { name: "Puzzle" })).toContainText(/−\d+/);
  await expectUsable(page);
  await button(page, "See the solution").click();
  await expect(result(page)).toContainText(`${solversMove(game).at(-1)}. The board shows it.`);
  await button(page, "Try again").click();
  await solve(page);
  await expect(page.getByRole("region", { name: "Puzzle" })).not.toContainText(/[+−]\d+/);

  await button(page, "Next puzzle").click();
  await expect(headline(page)).toContainText("Your turn");
  const next = page.url();
  await page.goto("/puzzles");
  await button(page, "Carry on").click();
  await expect(page).toHaveURL(next);

  await page.goto("/puzzles");
  await button(page, "Solve today's puzzle").click();
  await solve(page);
  const today = new Intl.DateTimeFormat("sv", { timeZone: "Pacific/Kiritimati" }).format();
  await expect(page.getByLabel("Your result")).toHaveValue(
    new RegExp(`^Builder vs Scheduler ${today} 🟩 first try, 1 day running \\S+/puzzles$`),
  );
  // The bank stays on the server.
  expect((await Promise.all(scripts)).join()).not.toContain(game.challenge.id);
});

test("two friends play a dealt match, review both games, and start a rematch with the score kept", {
  tag: "@slow",
}, async ({ visitor }) => {
  const [bea, sam] = await Promise.all([visitor(), visitor(PHONE)]);
  await bea.goto("/");
  await bea.getByRole("link", { name: "Invite a friend" }).click();
  await bea.getByLabel("Your name").fill("Bea");
  await button(bea, "Create the invitation").click();
  const link = await bea.getByLabel("Invite link").inputValue();
  await expect(moveList(bea)).toContainText("None yet");
  await accept(sam, link);

  for (const [beas, sams] of [
    ["scheduler", "builder"],
    ["builder", "scheduler"],
  ]) {
    for (const page of [bea, sam]) await expect(page.getByText(/The first \d+ moves were dealt/)).toBeVisible();
    const [game] = await Promise.all([playToEnd(bea, beas, solversMove), playToEnd(sam, sams, recipesMove)]);
    expect(hasEnded(game)).toBe(true);
    if (!game.next) continue;
    await expect(result(sam)).toContainText("Its review opens once game 2 is over");
    await expect(sam.getByText("Download record")).toHaveCount(0);
    const peek = await sam.context().newPage();
    await peek.goto(`/review/${game.id}`);
    await expect(headline(peek)).toHaveText("This match is still going");
    await peek.close();
    for (const page of [bea, sam]) await page.getByRole("link", { name: "Go to game 2" }).click();
  }
  await expect(headline(bea)).toHaveText("You won the match");
  const { match } = await gameOn(sam);
  await expect(sam.getByRole("link", { name: "Review game 1" })).toHaveAttribute("href", `/review/${match.first.id}`);
  await expect(sam.getByRole("link", { name: "Review game 2" })).toBeVisible();

  await sam.goto(`/game/${match.first.id}`);
  await sam.getByRole("link", { name: "Review game 1" }).click();
  await expect(sam.getByRole("region", { name: "Review" })).toBeVisible();
  await sam.goto(bea.url());

  await button(bea, "Rematch").click();
  await button(sam, "Accept the rematch").click();
  await expect(sam.getByText("So far: You 0, Bea 1")).toBeVisible();
  await expectUsable(sam);
});
