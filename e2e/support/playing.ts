import { BOTS } from "@bvs/shared/bots/bots";
import { DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { mustStarve } from "@bvs/shared/game/forced";
import { replay } from "@bvs/shared/game/history";
import { taskName } from "@bvs/shared/game/notation";
import { type Move, type Role, roleAt, taskAt } from "@bvs/shared/game/rules";
import { type Game, hasEnded } from "@bvs/shared/protocol/game";
import { expect, type Locator, type Page } from "@playwright/test";

export const button = (page: Page, name: string | RegExp): Locator => page.getByRole("button", { name, exact: true });
export const link = (page: Page, name: string): Locator => page.getByRole("link", { name, exact: true });
export const serverButton = (page: Page, server: number): Locator =>
  page.locator(`button[aria-label^="Server ${server},"]`);
export const sendButton = (page: Page): Locator => button(page, /^(Offer|Assign) /);
export const headline = (page: Page): Locator => page.locator("h1");
export const moveList = (page: Page): Locator => page.getByRole("region", { name: "Moves", exact: true });

export async function choose(page: Page, group: string, option: string): Promise<void> {
  await page
    .getByRole("group", { name: group, exact: true })
    .getByRole("radio", { name: new RegExp(`^${option}`) })
    .check();
}

/** The server's own word on the game that a page shows. */
export async function gameOn(page: Page): Promise<Game> {
  await page.waitForURL(/\/game\/\w+$/);
  const address = page.url().replace("/game/", "/api/games/").replace("classroom.test", "127.0.0.1");
  return ((await (await fetch(address)).json()) as { game: Game }).game;
}

export async function move(page: Page, servers: Move): Promise<void> {
  await expect(headline(page)).toContainText("Your turn");
  for (const server of servers) await serverButton(page, server).click();
  const rash = servers.length === 0 && (await page.getByText(/^Pick (a server|up to|any servers)/).isVisible());
  await sendButton(page).click();
  if (rash) await button(page, "Yes, let it starve").click();
}

/** Starts a game of size 6 with α = 2 from the home page, against an optimal bot. */
export async function playAs(page: Page, role: Role): Promise<void> {
  await page.goto("/");
  if (role === "builder") await button(page, "Swap sides").click();
  await button(page, role === "builder" ? /^Balanced/ : /^Nemesis/).click();
  await expect(headline(page)).toContainText("Your turn");
}

type Strategy = (game: Game) => Move;

export const bestMove: Strategy = ({ rules, moves }) =>
  BOTS[DEFAULT_BOTS[roleAt(moves.length)]](replay(rules, moves), 0);

/** Plays one side to the end, by clicking. Forced moves are left to the page. */
export async function playToEnd(page: Page, role: Role, strategy: Strategy = bestMove): Promise<Game> {
  let game = await gameOn(page);
  let sent = -1;
  const isMine = ({ rules, moves }: Game): boolean =>
    moves.length > sent && roleAt(moves.length) === role && !mustStarve(replay(rules, moves));
  for (;;) {
    const address = page.url();
    const reached = async (): Promise<boolean> => {
      game = await gameOn(page);
      return hasEnded(game) || isMine(game) || page.url() !== address;
    };
    await expect.poll(reached, { intervals: [25], timeout: 60_000 }).toBe(true);
    if (hasEnded(game)) return game;
    sent = game.moves.length;
    await expect(headline(page)).toContainText(new RegExp(`Your turn.* task ${taskName(taskAt(sent))} `));
    await move(page, strategy(game));
  }
}

export interface Invitation {
  readonly clock?: string;
  readonly extras?: readonly string[];
}

/** Bea invites someone to a game of size 3 in which she is Builder. Returns the link. */
export async function invite(page: Page, { clock, extras = [] }: Invitation = {}): Promise<string> {
  await page.goto("/new?opponent=friend");
  await choose(page, "Start from", "The opening");
  await choose(page, "Your role", "Builder");
  await choose(page, "Board", "Custom");
  await page.getByLabel("Size", { exact: true }).fill("3");
  if (clock) await choose(page, "Clock", clock);
  for (const extra of extras) await page.getByLabel(extra).check();
  await page.getByLabel("Your name").fill("Bea");
  await button(page, "Create the invitation").click();
  return page.getByLabel("Invite link").inputValue();
}

export async function accept(page: Page, invitation: string, name = "Sam"): Promise<void> {
  await page.goto(invitation);
  await page.getByLabel("Your name").fill(name);
  await button(page, "Take the seat").click();
  await expect(button(page, "Resign")).toBeVisible();
}
