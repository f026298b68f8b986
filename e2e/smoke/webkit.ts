import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { Builder, By, until, type WebElement } from "selenium-webdriver";
import { onTestFinished, vi } from "vitest";
import { freePort } from "../../server/src/testing/daemons.ts";
import { temporaryFolder } from "../../server/src/testing/folders.ts";
import { recordedErrors, startRecordingErrors } from "./error-recorder.ts";
import { PATIENCE_MS, requireProgram, type SmokePage, WINDOW } from "./smoke-page.ts";

export interface WebKitPage extends SmokePage {
  /** Presses a character, or one of selenium-webdriver's `Key`s, wherever the focus is. */
  press(key: string, times?: number): Promise<void>;
}

/** WebKitGTK, through its own WebDriver server. */
export async function openWebKit(): Promise<WebKitPage> {
  const port = await freePort();
  startUntilTestEnds(requireProgram(["WebKitWebDriver"], "webkit2gtk-driver"), [`--port=${port}`], {
    DISPLAY: await startDisplay(),
    HOME: temporaryFolder(),
    // Otherwise GTK starts a session bus, which outlives the test.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  });
  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(`${url}/status`), PATIENCE_MS);

  const driver = await new Builder().disableEnvironmentOverrides().usingServer(url).forBrowser("MiniBrowser").build();
  onTestFinished(() => driver.quit());
  await driver.manage().window().setRect(WINDOW);
  const find = (xpath: string): Promise<WebElement> =>
    driver.wait(until.elementLocated(By.xpath(xpath)), PATIENCE_MS, undefined, 25);
  return {
    async goto(address): Promise<void> {
      await driver.get(address);
      // Plain WebDriver cannot run a script any earlier, so an error during the load itself is missed.
      await driver.executeScript(startRecordingErrors);
    },
    click: async (xpath) => (await find(xpath)).click(),
    type: async (xpath, text) => (await find(xpath)).sendKeys(text),
    run: (script, ...args) => driver.executeScript(script, ...args),
    errors: () => driver.executeScript(recordedErrors),
    press: (key, times = 1) =>
      driver
        .actions()
        .sendKeys(...Array<string>(times).fill(key))
        .perform(),
  };
}

/** WebKitGTK has no headless mode. Returns the value for DISPLAY. */
async function startDisplay(): Promise<string> {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const flags = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", screen];
  for await (const number of createInterface(startUntilTestEnds(requireProgram(["Xvfb"], "xvfb"), flags).stdout))
    return `:${number}`;
  throw new Error("Xvfb did not start.");
}

function startUntilTestEnds(
  path: string,
  args: readonly string[],
  env?: NodeJS.ProcessEnv,
): ChildProcessByStdio<null, Readable, null> {
  const child = spawn(path, args, { env: { PATH: process.env.PATH, ...env }, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return child;
}
