import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { makeRecord } from "@bvs/shared/game/record";
import { type Alpha, MAX_LIVE_BOARD, ROLES, type Role } from "@bvs/shared/game/rules";
import { type Command, Option } from "commander";
import { check, smallestFault, smallestLoss } from "../programs/check.ts";
import { marksOf, totalOf } from "../programs/marks.ts";
import { RestartedProgram } from "../programs/player.ts";
import { describeCheck, losingPly } from "./check-report.ts";
import { gradescopeResults } from "./gradescope.ts";
import { parseAlpha, parseFileName, whole } from "./options.ts";
import { type ProgramFlags, programCommand } from "./program-command.ts";
import { UsageError } from "./usage-error.ts";

/** Where stderr is a log and no terminal, how often a line of progress is added to it. */
const PROGRESS_MS = 2000;

interface CheckFlags extends ProgramFlags {
  readonly role: Role;
  readonly alpha?: Alpha;
  readonly maxSize: number;
  readonly effort: number;
  readonly save?: string;
  readonly gradescope?: string;
}

export function checkCommand(): Command {
  return programCommand("check")
    .description("see whether a program always makes par, and mark it")
    .addOption(new Option("--role <role>", "the role to check").choices(ROLES).makeOptionMandatory())
    .option("--alpha <a>", 'keep to boards with this α: a whole number, or "inf"', parseAlpha)
    .option("--max-size <n>", "keep to boards up to this size", whole(2), MAX_LIVE_BOARD)
    .option("--effort <n>", "search this many times as hard", whole(1, 1000), 1)
    .option(
      "--save <file>",
      "where to save a lost game (default: bvs-lost-N.json, here; nowhere with --json)",
      parseFileName,
    )
    .option("--gradescope <file>", "also write Gradescope's results.json there", parseFileName)
    .action(run);
}

async function run(command: string[], flags: CheckFlags): Promise<void> {
  const { role, moveSeconds, json, save, gradescope } = flags;
  // Better found out now than after the check.
  if (gradescope !== undefined) write(gradescope, { score: 0, output: "The check did not finish." });
  const program = new RestartedProgram(command, moveSeconds, gradescope !== undefined);
  const result = await check(program, { ...flags, onProgress: json && !process.stderr.isTTY ? () => {} : progress() });
  await program.stop();
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");

  const { games, failures, positions } = result;
  const passed = failures.length === 0;
  process.exitCode = passed ? 0 : 1;
  const fault = smallestFault(failures)?.fault?.message ?? null;
  const loss = smallestLoss(failures)?.position;
  const lost = loss ? { ...makeRecord(loss), losingPly: losingPly(loss, role) } : null;
  const alphas = marksOf(result);
  const answer = { passed, mark: totalOf(alphas), alphas, games, fault, lost, positions };
  console.log(json ? JSON.stringify(answer) : describeCheck(result, role));
  if (fault) console.error(`bvs: ${fault}`);
  if (gradescope !== undefined) write(gradescope, gradescopeResults(result, role));
  if (lost && (save || !json)) (json ? console.error : console.log)(saved(`${JSON.stringify(lost)}\n`, save));
}

function progress(): (text: string) => void {
  let loggedAt = Number.NEGATIVE_INFINITY;
  return (text) => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text} `);
    else if (performance.now() - loggedAt > PROGRESS_MS) {
      loggedAt = performance.now();
      console.error(text);
    }
  };
}

function write(file: string, results: object): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify(results, null, 2)}\n`);
  } catch (error) {
    throw new UsageError(`Cannot write the results for Gradescope: ${(error as Error).message}.`);
  }
}

function saved(record: string, chosen: string | undefined): string {
  try {
    const file = chosen ?? freeName(record);
    writeFileSync(file, record);
    return `Saved as ${file}. To step through it, open it at /review on any bvs server, or run: bvs review ${file}`;
  } catch (error) {
    return `The game could not be saved: ${(error as Error).message}`;
  }
}

/** A file that is not there yet, or that holds this very game. */
function freeName(record: string): string {
  for (let number = 1; ; number++) {
    const file = `bvs-lost-${number}.json`;
    if (!existsSync(file) || readFileSync(file, "utf8") === record) return file;
  }
}
