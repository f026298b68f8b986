// Installs and builds whatever is missing or out of date, so that a fresh clone needs no first step.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD_STAMP, fingerprint, INSTALL_STAMP, root, sourceFingerprint } from "./project.mjs";

// When `npm install --global` or `npm pack --dry-run` runs this, its settings must not reach the install below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|dry_run|omit|workspaces?)$/i.test(name),
  ),
);

function isCurrent(stamp, expected) {
  return existsSync(stamp) && readFileSync(stamp, "utf8") === expected;
}

function run(notice, command) {
  console.error(notice);
  // npm is a batch file on Windows, which only a shell can start.
  const { status } = spawnSync(command, { cwd: root, env, stdio: ["ignore", 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const lockfile = fingerprint(["package-lock.json"]);
// As a `prepare` script this follows npm's own install, which may have brought the build's tools already.
const followsInstall = process.env.npm_lifecycle_event === "prepare" && /^(install|ci)$/.test(process.env.npm_command);
if (followsInstall && existsSync(join(root, "node_modules/vite"))) writeFileSync(INSTALL_STAMP, lockfile);
if (!isCurrent(INSTALL_STAMP, lockfile)) {
  // Every dependency ships its binaries, so no install script is needed.
  run("Installing dependencies…", "npm ci --include=dev --ignore-scripts --no-audit --no-fund");
  writeFileSync(INSTALL_STAMP, lockfile);
}
if (!existsSync(join(root, "dist")) || !isCurrent(BUILD_STAMP, sourceFingerprint())) {
  run("Building…", "node .scripts/build.mjs");
}
