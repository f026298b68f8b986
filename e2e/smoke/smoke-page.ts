import { onPath } from "../support/installed-browser.ts";

/** What a smoke test asks of any browser. The browser closes when the test ends. */
export interface SmokePage {
  goto(url: string): Promise<void>;
  /** Waits for the element, and clicks it with the mouse. */
  click(xpath: string): Promise<void>;
  /** Waits for the element, and types into it. */
  type(xpath: string, text: string): Promise<void>;
  /** Runs in the page, so `script` sees only its arguments. A promise that it returns is awaited. */
  run<Args extends unknown[], Value>(script: (...args: Args) => Value, ...args: Args): Promise<Awaited<Value>>;
  /** Uncaught errors, unhandled rejections and console errors since the last `goto`. */
  errors(): Promise<readonly string[]>;
}

export const PATIENCE_MS = 20_000;
export const WINDOW = { width: 1280, height: 900 };

export function textOf(page: SmokePage, selector: string): Promise<string | undefined> {
  return page.run((wanted) => document.querySelector(wanted)?.textContent, selector);
}

/** The first of `commands` that is installed. */
export function requireProgram(commands: readonly string[], debianPackage: string): string {
  const [path] = onPath(commands);
  if (path) return path;
  throw new Error(`The smoke tests need ${commands[0]}. On Debian, run "apt-get install ${debianPackage}" as root.`);
}
