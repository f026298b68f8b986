import { launch, type Point } from "puppeteer-core";
import { onTestFinished, vi } from "vitest";
import { temporaryFolder } from "../../server/src/testing/folders.ts";
import { PATIENCE_MS, requireProgram, type SmokePage, WINDOW } from "./smoke-page.ts";

const NO_BACKGROUND_NETWORKING = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
  // Some services have no switch. The server is reached by its address, so no name need resolve.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
};

/** The installed Firefox, through WebDriver BiDi: Playwright drives only its own build, and Debian has no geckodriver. */
export async function openFirefox(): Promise<SmokePage> {
  const browser = await launch({
    browser: "firefox",
    executablePath: requireProgram(["firefox-esr", "firefox"], "firefox-esr"),
    env: { PATH: process.env.PATH, HOME: temporaryFolder() },
    extraPrefsFirefox: NO_BACKGROUND_NETWORKING,
    defaultViewport: WINDOW,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  // Puppeteer's own locators use eval, which in Firefox 140 the site's content security policy refuses.
  const click = async (xpath: string): Promise<void> => {
    const { x, y } = await vi.waitFor(() => page.evaluate(clickablePoint, xpath), PATIENCE_MS);
    await page.mouse.click(x, y);
  };
  return {
    async goto(url): Promise<void> {
      errors.length = 0;
      await page.goto(url);
    },
    click,
    async type(xpath, text): Promise<void> {
      await click(xpath);
      await page.keyboard.type(text);
    },
    run: page.evaluate.bind(page) as SmokePage["run"],
    errors: async () => errors,
  };
}

/** Runs in the page. Throws until the element is there, at rest and uncovered. */
async function clickablePoint(xpath: string): Promise<Point> {
  const element = document.evaluate(xpath, document).iterateNext();
  if (!(element instanceof Element)) throw new Error(`Nothing matches ${xpath}`);
  element.scrollIntoView({ block: "nearest", behavior: "instant" });
  const before = element.getBoundingClientRect();
  await new Promise(requestAnimationFrame);
  const { x, y, width, height } = element.getBoundingClientRect();
  if (x !== before.x || y !== before.y) throw new Error(`${xpath} is moving`);
  const centre = { x: x + width / 2, y: y + height / 2 };
  if (!element.contains(document.elementFromPoint(centre.x, centre.y))) throw new Error(`${xpath} is covered`);
  return centre;
}
