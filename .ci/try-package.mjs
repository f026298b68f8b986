// Installs the package outside the checkout, from its tarball and from a git URL, and uses each as a user would.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { io } from "socket.io-client";
import { root } from "../.scripts/project.mjs";

const NAME = "builder-vs-scheduler";
const PERMISSIVE = /^\(?(MIT|ISC|BSD-[23]-Clause|Apache-2\.0|0BSD|BlueOak-1\.0\.0)\b/;
const scratch = mkdtempSync(join(tmpdir(), "bvs-package-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

function install(label, source) {
  const project = join(scratch, label);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  return project;
}

async function playAGame(url) {
  const page = await (await fetch(url)).text();
  assert.equal((await fetch(url + /src="(.*?)"/.exec(page)[1])).status, 200);
  const made = await fetch(`${url}/api/players`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: '{"name":"Ada"}',
  });
  const socket = io(url, { auth: { token: (await made.json()).token } });
  socket.on("game:moved", ({ id, ply, servers }) =>
    socket.emit("game:move", { id, ply: ply + 1, servers: servers.slice(0, 1) }, () => {}),
  );
  socket.emit("game:create", { rules: { size: 2, alpha: 2 }, role: "scheduler", opponent: "nemesis" }, () => {});
  const { game } = await new Promise((resolve) => socket.on("game:changed", resolve));
  socket.close();
  assert.deepEqual(game.result, { winner: "builder", reason: "played" });
}

async function tryServing(project) {
  const before = listing(join(project, "node_modules"));
  const home = join(project, "home");
  const env = { PATH: process.env.PATH, HOME: home };
  const server = spawn(
    join(project, "node_modules/.bin/bvs"),
    ["serve", "--host", "127.0.0.1", "--port", "0", "--json"],
    { cwd: project, env, timeout: 60_000 },
  );
  const exited = once(server, "exit");
  const died = exited.then(([code]) => assert.fail(`bvs serve exited with ${code}: ${server.stderr.read()}`));
  try {
    const { url, data } = JSON.parse(await Promise.race([once(createInterface(server.stdout), "line"), died]));
    await Promise.race([playAGame(url), died]);
    assert.ok(data.startsWith(home) && readdirSync(data).includes("bvs.sqlite"), `its data is in ${data}`);
  } finally {
    died.catch(() => {});
    server.kill();
    await exited;
  }
  assert.deepEqual(listing(join(project, "node_modules")), before, "it wrote inside the package");
}

function tryLibrary(project) {
  const source = `import { opening, par, type Position } from "${NAME}";
    const position: Position = opening({ size: 18, alpha: 2 });
    // @ts-expect-error Types that had decayed to any would let this pass.
    const wrong: string = par(position.rules);
    if (Number(wrong) !== 10) throw new Error("par is wrong");`;
  writeFileSync(join(project, "use.ts"), source);
  run(project, join(root, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "use.ts");
  run(project, process.execPath, "use.js");
}

function checkDependencies(project) {
  const installed = join(project, "node_modules", NAME);
  const code = listing(join(installed, "dist/server"))
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(installed, "dist/server", file), "utf8"))
    .join("");
  const { dependencies } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  assert.deepEqual(
    Object.keys(dependencies).filter((name) => !new RegExp(`"${name}["/]`).test(code)),
    [],
    "unused dependencies",
  );
  const packages = JSON.parse(run(project, "npm", "query", ":root *"));
  assert.deepEqual(
    packages.filter(({ license }) => !PERMISSIVE.test(license)).map(({ name, license }) => `${name}: ${license}`),
    [],
    "licences to look into",
  );
}

try {
  const [{ filename, files }] = JSON.parse(run(root, "npm", "pack", "--json", "--pack-destination", scratch));
  assert.deepEqual(
    files
      .map(({ path }) => path)
      .filter((path) => !path.startsWith("dist/"))
      .sort(),
    ["LICENSE", "README.md", "package.json"],
  );
  for (const [label, source] of [
    ["tarball", join(scratch, filename)],
    ["git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${run(root, "git", "rev-parse", "HEAD").trim()}`],
  ]) {
    const project = install(label, source);
    await tryServing(project);
    tryLibrary(project);
    checkDependencies(project);
    console.log(`Installed from its ${label}, the package serves a game and its library has types.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
