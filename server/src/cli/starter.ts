import { readFileSync, writeFileSync } from "node:fs";
import { Command, Option } from "commander";
import { jsonOption } from "./options.ts";
import { UsageError } from "./usage-error.ts";

const LANGUAGES = {
  python: { file: "player.py", interpreter: process.platform === "win32" ? "python" : "python3" },
  javascript: { file: "player.mjs", interpreter: "node" },
} as const;

interface StarterFlags {
  readonly language: keyof typeof LANGUAGES;
  readonly json?: boolean;
}

export function starterCommand(): Command {
  return new Command("starter")
    .description("write a first program, to improve until it makes par")
    .argument("[file]", "the file to write (default: player.py or player.mjs, here)")
    .addOption(new Option("--language <name>", "its language").choices(Object.keys(LANGUAGES)).makeOptionMandatory())
    .addOption(jsonOption())
    .action(write);
}

function write(chosen: string | undefined, { language, json }: StarterFlags): void {
  const { file: usual, interpreter } = LANGUAGES[language];
  const file = chosen ?? usual;
  // The build puts the starters beside this file.
  const source = readFileSync(new URL(`starters/${usual}`, import.meta.url));
  try {
    writeFileSync(file, source, { flag: "wx" });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === "EEXIST"
        ? `${file} exists already, and was left as it is. Name another file.`
        : `Cannot write ${file}: ${message}`,
    );
  }
  const bvs = process.env.npm_command === "exec" ? "npx bvs" : "bvs";
  const quoted = /^[\w./\\:-]+$/.test(file)
    ? file
    : process.platform === "win32"
      ? `"${file}"`
      : `'${file.replaceAll("'", "'\\''")}'`;
  const check = `${bvs} check --role scheduler -- ${interpreter} ${quoted}`;
  console.log(json ? JSON.stringify({ file, check }) : `Wrote ${file}. See where it misses par with:\n\n  ${check}`);
}
