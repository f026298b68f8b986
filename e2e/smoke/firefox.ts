import { launch } from "puppeteer-core";
import { onTestFinished } from "vitest";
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
  page.setDefaultTimeout(PATIENCE_MS);
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return {
    async goto(url): Promise<void> {
      errors.length = 0;
      await page.goto(url);
    },
    click: (xpath) => page.locator(`xpath/${xpath}`).click(),
    type: (xpath, text) => page.locator(`xpath/${xpath}`).fill(text),
    run: page.evaluate.bind(page) as SmokePage["run"],
    errors: async () => errors,
  };
}
