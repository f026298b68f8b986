import { existsSync, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { CannotStart, excerpt } from "./faults.ts";

const INTERPRETERS: Readonly<Record<string, string>> = { ".py": "python3", ".js": "node", ".mjs": "node" };

const CAUSES: Readonly<Record<string, string>> = {
  ENOTDIR: "its path treats a file as a folder. Check the path, and leave off any slash at its end",
  ELOOP: "its path has links that lead round in a circle. Name the file itself",
  ENAMETOOLONG: "that is too long for a file's name. Give the program's name, and then its arguments as separate words",
  E2BIG: "its arguments are too long. Put what it needs in a file",
  ETXTBSY: "it is still being written. Wait for the compiler to finish",
  EAGAIN: "the system has no room for another process. Close some, and try again",
  EMFILE: "too many files are open. Close some programs, and try again",
};

/** The causes that naming an interpreter is likely to mend. */
const SCRIPT_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "it was not found. Check its name",
  EACCES: "it is not executable",
  EPERM: "the system does not allow it",
  ENOEXEC: "it is not a program that this system runs",
  EFTYPE: "it is not a program that this system runs",
};

const isPath = (command: string): boolean => /[/\\]/.test(command);

function nameTheInterpreter(command: string): string {
  const interpreter = INTERPRETERS[extname(command)];
  return `Name the interpreter too, as in: -- ${interpreter ? `${interpreter} ${command}` : "python3 player.py"}`;
}

function whyNotStarted(command: string, { code = "", message }: NodeJS.ErrnoException): string {
  if (code === "EINVAL" && /\.(bat|cmd)$/i.test(command))
    return `Windows runs a batch file only through its shell. Write: -- cmd /c ${command}`;
  if (code === "ENOENT" && command.includes(" "))
    return "it was not found. No shell runs it, so write its words apart, with no quotes around them all.";
  if (code === "ENOENT" && isPath(command) && existsSync(command))
    return `the interpreter that its first line names was not found, or that line ends as on Windows. ${nameTheInterpreter(command)}`;
  if (code === "EACCES" && existsSync(command) && statSync(command).isDirectory())
    return "it is a folder. Name the program in it.";
  return CAUSES[code] ? `${CAUSES[code]}.` : `${SCRIPT_CAUSES[code] ?? message}. ${nameTheInterpreter(command)}`;
}

export function cannotStart(command: string, error: NodeJS.ErrnoException): CannotStart {
  return new CannotStart(`Cannot start ${excerpt(command)}: ${whyNotStarted(command, error)}`);
}

/** The system would run such a file as a shell script, line by line. */
export function refuseBareScript(command: string): void {
  if (!INTERPRETERS[extname(command)] || !isPath(command) || !existsSync(command) || !statSync(command).isFile())
    return;
  if (!readFileSync(command, "utf8").startsWith("#!")) throw new Error("it has no #! line to say what runs it");
}
