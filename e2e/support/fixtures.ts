import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { type BrowserContext, type BrowserContextOptions, test as base, expect, type Page } from "@playwright/test";
import { type ServerProcess, serveProcess } from "../../server/src/testing/bvs-process.ts";

export const LAPTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** What a browser logs by itself when a test cuts the network, or provokes a refusal. */
export const NETWORK_NOISE = /Failed to load resource|WebSocket connection|net::ERR/;

export interface Site {
  readonly url: string;
  /** Kills the server, runs `meanwhile`, and starts it again. */
  restart(meanwhile?: () => Promise<void>): Promise<void>;
  /** Serves an empty data folder at the same address while `meanwhile` runs. */
  onOtherData(meanwhile: () => Promise<void>): Promise<void>;
}

interface Fixtures {
  serverFlags: string;
  site: Site;
  /** Console errors that this test expects. Any other fails it. */
  expectedErrors: RegExp | null;
  /** A page in a browser of its own: another person. */
  visitor(options?: BrowserContextOptions): Promise<Page>;
}

export const test = base.extend<Fixtures>({
  serverFlags: ["", { option: true }],
  expectedErrors: [null, { option: true }],

  async site({ serverFlags }, use) {
    const data = mkdtempSync(join(tmpdir(), "bvs-e2e-"));
    let server: ServerProcess = await serveProcess(data, serverFlags.split(" ").filter(Boolean));
    async function restart(meanwhile?: () => Promise<void>): Promise<void> {
      await server.stop("SIGKILL");
      await meanwhile?.();
      server = await server.again();
    }
    const onOtherData = (meanwhile: () => Promise<void>): Promise<void> =>
      restart(async () => {
        const other = await serveProcess(join(data, "other"), ["--port", new URL(server.url).port]);
        await meanwhile().finally(() => other.stop());
      });
    await use({ url: server.url, restart, onOtherData });
    await server.stop();
    rmSync(data, { recursive: true });
  },

  async visitor({ browser, site, expectedErrors }, use) {
    const errors: string[] = [];
    const contexts: BrowserContext[] = [];
    await use(async (options = LAPTOP) => {
      const context = await browser.newContext({ baseURL: site.url, ...options });
      contexts.push(context);
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (error) => errors.push(String(error.error().stack)));
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
  },
});

/** No serious violation, and nothing that makes the page scroll sideways. */
export async function expectUsable(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize()?.width ?? 0);
}
