import { spawnSync } from "node:child_process";
import { installedBrowser, onPath } from "./installed-browser.ts";

const PACKAGE = "chromium-headless-shell";
const DOWNLOAD = `npx playwright install ${PACKAGE}`;

export interface Machine {
  readonly isRoot: boolean;
  /** Where Playwright keeps the browsers that it downloads. */
  readonly playwrightFolder: string;
}

interface Installer {
  readonly source: string;
  readonly command: string;
}

const DEBIAN: Installer = {
  source: "Debian's package",
  // One unreachable source fails the update, but need not fail the install. The package depends on a font.
  command: `apt-get update -qq; apt-get install -qq --no-install-recommends ${PACKAGE}`,
};
const PLAYWRIGHT: Installer = { source: "Playwright's download", command: DOWNLOAD };

/** An installed Chromium; else Debian's, which only root can install; else Playwright's download. */
export function findBrowser({ isRoot, playwrightFolder }: Machine): string {
  const installed = installedBrowser(playwrightFolder);
  if (installed) return installed;

  const hasApt = onPath(["apt-get"]).length > 0;
  const causes = hasApt && !isRoot ? [`${DEBIAN.source}: only root can install it.`] : [];
  for (const { source, command } of hasApt && isRoot ? [DEBIAN, PLAYWRIGHT] : [PLAYWRIGHT]) {
    console.error(`The browser tests need Chromium. Installing ${source}: ${command}`);
    const failure = failureOf(command);
    const browser = installedBrowser(playwrightFolder);
    if (browser) return browser;
    causes.push(`${source}: ${failure ?? "it is installed but does not start, and may lack a system library."}`);
  }
  const remedy = hasApt ? `As root, run "apt-get update && apt-get install ${PACKAGE}"` : `Run "${DOWNLOAD}"`;
  throw new Error(
    [
      "The browser tests need Chromium, and none that starts was found or could be installed.",
      ...causes.map((cause) => `- ${cause}`),
      `${remedy}, or set BVS_BROWSER to the path of a Chrome or Chromium.`,
    ].join("\n"),
  );
}

/** Runs a shell command. If it fails, returns the line of its output that best says why. */
function failureOf(command: string): string | undefined {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: "utf8" });
  if (status === 0) return undefined;
  const lines = `${stderr}\n${stdout}`.trim().split(/\r?\n/);
  return lines.find((line) => /^(E|Error): /.test(line)) ?? (lines.at(-1) || `it exited with ${status}.`);
}
