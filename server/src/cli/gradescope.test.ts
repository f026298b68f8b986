import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { sum } from "@bvs/shared/lists";
import { expect, test } from "vitest";
import { runBvs } from "../testing/bvs-process.ts";
import { temporaryFolder } from "../testing/folders.ts";

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const docs = readFileSync(fromRoot("docs/programs.md"), "utf8");
const script = (name) => new RegExp(`\`${name}\`:\\s+\`\`\`bash\\n(.*?)\`\`\``, "s").exec(docs)[1];
const canRun = process.platform === "linux" && spawnSync("/usr/bin/python3", ["--version"]).status === 0;

/** The service's folders, somewhere else, with stand-ins for the commands that are named. */
function container(standIns) {
  const root = temporaryFolder();
  for (const folder of ["bin", "source", "submission", "results"]) mkdirSync(join(root, folder));
  chmodSync(root, 0o755);
  for (const [name, body] of Object.entries(standIns))
    writeFileSync(join(root, "bin", name), `#!/bin/bash\n${body}\n`, { mode: 0o755 });
  const env = { ...process.env, PATH: [join(root, "bin"), "/usr/bin", process.env.PATH].join(delimiter) };
  const run = (name) =>
    spawnSync("bash", ["-c", script(name).replaceAll("/autograder", root)], { env, encoding: "utf8" });
  return { root, run, results: () => JSON.parse(readFileSync(join(root, "results/results.json"), "utf8")) };
}

function grade(submit) {
  const bvs = `exec "${process.execPath}" "${fromRoot("dist/server/bvs.js")}" "$1" --max-size 5 "\${@:2}"`;
  // Only root can become another user.
  const setpriv = 'while [[ $1 == --* ]]; do shift; done; exec "$@"';
  const { root, run, results } = container({ bvs, ...(process.getuid() !== 0 && { setpriv }) });
  submit(join(root, "submission/player.py"), root);
  expect(run("run_autograder").status).toBe(0);
  return results();
}

test.skipIf(!canRun)("the documented run_autograder marks a wrong program, and draws its lost game", () => {
  const { score, output, tests } = grade((file) =>
    copyFileSync(fromRoot("server/src/programs/fixtures/scheduler-idle-or-steal.py"), file),
  );
  expect([score, sum(tests.map((one) => one.score)), sum(tests.map((one) => one.max_score))]).toEqual([78, 78, 100]);
  expect(output).toContain("Mark: 78 of 100");
  expect(tests.map(({ status }) => status)).toEqual(["passed", "passed", "passed", "failed", "failed"]);
  expect(tests[3]).toMatchObject({
    name: "Scheduler with α = 5",
    output: expect.stringMatching(/size 5.*■.*starved.*losing move/s),
  });
});

test.skipIf(!canRun)("a submission that crashes is shown its traceback in every test", () => {
  const { tests } = grade((file) => writeFileSync(file, "input()\n1 / 0\n"));
  expect(tests.map(({ output }) => /line 2.*ZeroDivisionError/s.test(output))).toEqual(Array(5).fill(true));
});

test("every test says so if the program cannot be started", async () => {
  const file = join(temporaryFolder(), "results.json");
  await runBvs(["check", "--role", "builder", "--gradescope", file, "--", "no-such-program"]);
  const { tests } = JSON.parse(readFileSync(file, "utf8"));
  expect(tests).toMatchObject(Array(5).fill({ score: 0, output: expect.stringMatching(/^Cannot start/) }));
});

test.each(["--gradescope", "--save"])("%s does not take the next option for its file", async (flag) => {
  const flags = ["check", "--role", "builder", flag, "--json", "--", "no-such-program"];
  expect(await runBvs(flags, { cwd: temporaryFolder() })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Give a file's name"),
  });
});

test.skipIf(!canRun)("a submission with no player.py gets no marks, and is told why", () => {
  expect(grade(() => {})).toMatchObject({ score: 0, output: expect.stringContaining("player.py") });
});

test.skipIf(!canRun || process.getuid() !== 0)("a submission cannot write its own results", () => {
  const { tests } = grade((file, root) =>
    writeFileSync(file, `open("${root}/results/mine", "w")\nwhile input(): print("[]", flush=True)`),
  );
  expect(tests[0].output).toContain("crashed");
});

test.skipIf(!canRun)("the documented setup.sh installs the package that is beside it", () => {
  const logged = (name) => [name, `echo ${name} "$@" >&2; [[ ${name} != tar ]] || cat >/dev/null`];
  const { root, run } = container(Object.fromEntries(["apt-get", "curl", "tar", "npm"].map(logged)));
  const { version } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  const tarball = join(root, `source/builder-vs-scheduler-${version}.tgz`);
  writeFileSync(tarball, "");
  expect(run("setup.sh")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`npm install --global ${tarball}`),
  });
});

test("results that cannot be written are refused before the check", async () => {
  const flags = ["check", "--role", "builder", "--gradescope", temporaryFolder(), "--", "no-such-program"];
  expect(await runBvs(flags)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^bvs: Cannot write the results.*\n$/),
  });
});
