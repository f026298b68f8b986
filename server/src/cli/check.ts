import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { makeRecord } from "@bvs/shared/game/record";
import { ROLES, type Role } from "@bvs/shared/game/rules";
import { type Command, Option } from "commander";
import { check } from "../programs/check.ts";
import { Program } from "../programs/program.ts";
import { describeCheck, losingMove } from "./check-report.ts";
import { type ProgramFlags, programCommand } from "./program-command.ts";

interface CheckFlags extends ProgramFlags {
  readonly role: Role;
  readonly save?: string;
}

export function checkCommand(): Command {
  return programCommand("check")
    .description("see whether a program always makes par")
    .addOption(new Option("--role <role>", "the role to check").choices(ROLES).makeOptionMandatory())
    .option("--save <file>", "where to save a lost game (default: bvs-lost-N.json, here; nowhere with --json)")
    .action(run);
}

async function run(command: string[], { role, moveSeconds, json, save }: CheckFlags): Promise<void> {
  const program = new Program(command, moveSeconds);
  const result = await check(program, role, json ? () => {} : showProgress);
  await program.stop();
  const { passed, games, fault, exhibit } = result;
  process.exitCode = passed ? 0 : 1;

  const lost =
    exhibit && !fault
      ? { ...makeRecord(exhibit.position), losingPly: losingMove(exhibit.position, role)?.ply ?? null }
      : null;
  if (process.stderr.isTTY && !json) process.stderr.write("\r\x1b[K");
  const report = json ? JSON.stringify({ passed, games, fault, lost }) : describeCheck(result, role);
  console.log(report);
  if (fault) console.error(`bvs: ${fault}`);
  if (lost && (save || !json)) (json ? console.error : console.log)(saved(`${JSON.stringify(lost)}\n`, save));
}

function showProgress(done: number, total: number): void {
  const text = `Played ${done} of ${total} games`;
  if (process.stderr.isTTY) process.stderr.write(`\r${text} `);
  else if (done % 50 === 0) console.error(text);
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
