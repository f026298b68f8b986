import { expect } from "@playwright/test";
import { Cable } from "../support/cable.ts";
import { createTournament } from "../support/classroom.ts";
import { NETWORK_NOISE, PHONE, test } from "../support/fixtures.ts";
import {
  accept,
  button,
  gameOn,
  headline,
  invite,
  move,
  moveList,
  playAs,
  playToEnd,
  serverButton,
} from "../support/playing.ts";

test.use({ expectedErrors: NETWORK_NOISE });

const offline = (page) => page.getByText("You are offline");

test("a move whose answer is lost counts once, and one made offline is sent on return", async ({ visitor }) => {
  const [bea, sam] = await Promise.all([visitor(), visitor()]);
  const cable = await Cable.fit(bea);
  await accept(sam, await invite(bea));
  await cable.upgraded;
  cable.loseNextAnswer();
  await move(bea, [1, 2]);
  await expect(offline(bea)).toBeVisible();
  await move(sam, [1]);
  cable.plugIn();
  await expect(moveList(bea)).toContainText("got 1");
  await expect(offline(bea)).toBeHidden();

  await cable.unplug();
  await move(bea, [3]);
  await expect(bea.getByText("Your move is still on its way")).toBeVisible();
  await bea.reload();
  cable.plugIn();
  await expect(moveList(sam)).toContainText("offered 3");
  expect((await gameOn(sam)).moves).toEqual([[1, 2], [1], [3]]);
});

test("a game that ended while I was offline shows its end, and play outlives a killed server", async ({
  visitor,
  site,
}) => {
  const [bea, sam] = await Promise.all([visitor(), visitor(PHONE)]);
  const cable = await Cable.fit(sam);
  await accept(sam, await invite(bea));
  await site.restart(() => move(bea, [1, 2, 3]));
  await expect(moveList(sam)).toContainText("offered 1–3");

  await cable.unplug();
  await button(bea, "Resign").click();
  await button(bea, "Yes, resign").click();
  await expect(headline(bea)).toHaveText("Sam won");
  cable.plugIn();
  await expect(headline(sam)).toHaveText("You won");
});

test("a phone with the wrong date sleeps ten minutes and reloads, and has its seat, selection and clock", async ({
  visitor,
}) => {
  const [bea, sam] = await Promise.all([visitor(PHONE), visitor()]);
  await bea.clock.install({ time: new Date("2001-01-01") });
  const cable = await Cable.fit(bea);
  await accept(sam, await invite(bea, { clock: "3 min" }));
  await move(bea, [1, 2, 3]);
  await move(sam, [1]);
  await expect(headline(bea)).toContainText("task B");
  await serverButton(bea, 2).tap();

  const clock = bea.getByRole("timer", { name: "Builder's clock" });
  async function expectServersClock() {
    const gap = async () => {
      const [minutes, seconds] = (await clock.innerText()).split(":").map(Number);
      return Math.abs((minutes * 60 + seconds) * 1000 - (await gameOn(bea)).clock.remainingMs.builder);
    };
    await expect.poll(gap).toBeLessThan(2000);
  }
  await expectServersClock();
  // Ten minutes pass for the phone alone, so its own reckoning is as wrong as it can be.
  await cable.unplug();
  await bea.clock.fastForward("10:00");
  await expect(clock).toHaveText("0:00.0");
  cable.plugIn();
  await expectServersClock();

  await bea.reload();
  await expect(serverButton(bea, 2)).toHaveAttribute("aria-pressed", "true");
  await expectServersClock();
  await move(bea, []);
  await expect(moveList(sam)).toContainText("offered 2");
});

test("the game works by polling where websockets are refused", async ({ visitor }) => {
  const page = await visitor();
  let refused = 0;
  await page.routeWebSocket("**", (socket) => {
    refused++;
    socket.close();
  });
  await playAs(page, "scheduler");
  await playToEnd(page, "scheduler");
  await expect(headline(page)).toHaveText("You made par!");
  expect(refused).toBeGreaterThan(0);
});

test("a page from an older build is told to reload", async ({ visitor }) => {
  const page = await visitor();
  const older = async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/html", body: html.replace(/(bvs-build" content=")\w+/, "$1older") });
  };
  await page.route("/", older, { times: 1 });
  await page.goto("/");
  await expect(page.getByText("This page is out of date")).toBeVisible();
  await button(page, "Reload").click();
  await button(page, "Start playing").click();
  await expect(headline(page)).toContainText("Your turn");
  await expect(page.getByText("This page is out of date")).toBeHidden();
});

test.describe("over plain HTTP", () => {
  test.use({ expectedErrors: null });

  test("under another name, everything works, copying a link included", async ({ visitor, site }) => {
    const baseURL = site.url.replace("127.0.0.1", "classroom.test");
    const [bea, sam] = await Promise.all([visitor({ baseURL }), visitor({ baseURL })]);
    const link = await invite(bea);
    expect(await bea.evaluate(() => isSecureContext)).toBe(false);
    expect(link).toContain(`${baseURL}/game/`);
    await button(bea, "Copy link").click();
    await expect(bea.getByText("Copied.")).toBeVisible();

    await sam.goto(link);
    await sam.getByLabel("Your name").fill("");
    await sam.keyboard.press("ControlOrMeta+V");
    await expect(sam.getByLabel("Your name")).toHaveValue(link);
    await accept(sam, link);
    await Promise.all([playToEnd(bea, "builder"), playToEnd(sam, "scheduler")]);
    await expect(headline(sam)).toHaveText("A draw");
  });
});

test.describe("with a public address", () => {
  test.use({ serverFlags: "--public-url http://teacher.test:3000" });

  test("a link carries it, under whichever name the page was opened", async ({ visitor, site }) => {
    for (const baseURL of [site.url, site.url.replace("127.0.0.1", "classroom.test")])
      expect(await invite(await visitor({ baseURL }))).toContain("http://teacher.test:3000/game/");
  });
});

test("on a slow network, a link to join asks for no code while it loads", async ({ visitor }) => {
  const [teacher, phone] = await Promise.all([visitor(), visitor(PHONE)]);
  const code = await createTournament(teacher, null);
  const held = new Promise((resolve) => phone.route("**/tournaments/door", resolve, { times: 1 }));
  await phone.goto(`/join/${code}`);
  const request = await held;
  await expect(phone.getByRole("textbox")).toHaveCount(0);
  await request.continue();
  await expect(phone.getByLabel("Your name")).toBeVisible();
});
