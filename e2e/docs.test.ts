import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (page) => readFileSync(join(root, page), "utf8");
const examples = [...read("docs/library.md").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

test.each(examples.map((code, index) => [index + 1, code]))(
  "the library's example %i prints what its comments say",
  (_, code) => {
    const said = [...code.matchAll(/\); \/\/ (.*)/g)].map(([, text]) => text);
    const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
    const printed = execFileSync(process.execPath, ["--input-type=module"], {
      input: code,
      cwd: root,
      env,
      encoding: "utf8",
    });
    expect(printed.trim().split("\n")).toEqual(said);
  },
);

test("the library exports what its page lists, and nothing else", async () => {
  const listed = [...read("docs/library.md").matchAll(/(?:^\| |, )`(\w+)\(/gm)].map(([, name]) => name);
  expect(Object.keys(await import("../shared/src/library.ts")).sort()).toEqual(listed.sort());
});

test("every link between the pages leads somewhere", () => {
  const anchorsIn = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [
    "README.md",
    ...readdirSync(join(root, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
