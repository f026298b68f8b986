import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { By, until, WebDriver, type WebElement } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { onTestFinished, vi } from "vitest";
import { freePort } from "../../server/src/testing/daemons.ts";
import { temporaryFolder } from "../../server/src/testing/folders.ts";
import { PATIENCE_MS, requireProgram, type SmokePage, WINDOW } from "./smoke-page.ts";

export interface WebKitPage extends SmokePage {
  /** Presses a character, or one of selenium-webdriver's `Key`s, wherever the focus is. */
  press(key: string, times?: number): Promise<void>;
}

const CAPABILITIES = {
  // Plain WebDriver has no way to read a page's errors.
  "webkitgtk:browserOptions": { args: ["--automation", "--enable-write-console-messages-to-stdout=true"] },
};

/** WebKitGTK, through its own WebDriver server. */
export async function openWebKit(): Promise<WebKitPage> {
  const port = await freePort();
  const server = startUntilTestEnds(requireProgram(["WebKitWebDriver"], "webkit2gtk-driver"), [`--port=${port}`], {
    DISPLAY: await startDisplay(),
    HOME: temporaryFolder(),
    // Otherwise GTK starts a session bus, which outlives the test.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  });
  const errors: string[] = [];
  createInterface(server.stdout).on("line", (line) => /CONSOLE (\w+ )?ERROR/.test(line) && errors.push(line));
  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(`${url}/status`), PATIENCE_MS);

  const driver = WebDriver.createSession(new Executor(new HttpClient(url)), CAPABILITIES);
  await driver.getSession();
  onTestFinished(() => driver.quit());
  await driver.manage().window().setRect(WINDOW);
  const find = (xpath: string): Promise<WebElement> =>
    driver.wait(until.elementLocated(By.xpath(xpath)), PATIENCE_MS, undefined, 25);
  return {
    goto: (address) => driver.get(address),
    click: async (xpath) => (await find(xpath)).click(),
    type: async (xpath, text) => (await find(xpath)).sendKeys(text),
    run: (script, ...args) => driver.executeScript(script, ...args),
    errors: () => errors,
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
): ChildProcessWithoutNullStreams {
  const child = spawn(path, args, { env: { PATH: process.env.PATH, ...env } });
  child.stderr.resume();
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return child;
}
