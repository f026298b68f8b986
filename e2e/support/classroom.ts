import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { button, choose } from "./playing.ts";

/** Returns its code. */
export async function createTournament(
  teacher: Page,
  format: string | null,
  adjust?: () => Promise<void>,
): Promise<string> {
  await teacher.goto("/classroom");
  if (format) await choose(teacher, "Format", format);
  await adjust?.();
  await button(teacher, "Create the tournament").click();
  return teacher.getByText(/^\w{3}-\w{3}$/).innerText();
}

export async function createClass(teacher: Page, teacherName: string): Promise<void> {
  await teacher.goto("/classroom");
  await teacher.getByText("Make a class", { exact: true }).click();
  await teacher.getByLabel("Name of the class").fill("Algorithms");
  await teacher.getByLabel("Your name").fill(teacherName);
  await button(teacher, "Make the class").click();
}

export async function fromMenu(teacher: Page, item: string): Promise<void> {
  await button(teacher, "More").click();
  await button(teacher, item).click();
}

export async function results(teacher: Page): Promise<Record<string, string>[]> {
  if (!(await button(teacher, "Download results").isVisible())) await button(teacher, "More").click();
  await button(teacher, "Download results").click();
  const [download] = await Promise.all([teacher.waitForEvent("download"), button(teacher, "Download the CSV").click()]);
  await button(teacher, "Close").click();
  return parse(readFileSync(await download.path()), { bom: true, columns: true });
}

/** Nothing to scroll to, on the page or in a projector's frame. */
export async function expectFits(page: Page, width: number, height: number): Promise<void> {
  await page.setViewportSize({ width, height });
  const overflow = (): number[] => {
    const frame = document.querySelector(".projector") ?? document.documentElement;
    return [frame.scrollWidth - innerWidth, frame.scrollHeight - innerHeight];
  };
  await expect.poll(() => page.evaluate(overflow)).toEqual([0, 0]);
}
