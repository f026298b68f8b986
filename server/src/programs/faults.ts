import { existsSync } from "node:fs";
import type { IllegalMove } from "@bvs/shared/game/play";
import type { Move } from "@bvs/shared/game/rules";

/** Something that a player's program did wrong: its cause, and the likely fix. */
export class ProgramFault extends Error {}

/** Starting it again would not help. */
export class CannotStart extends ProgramFault {}

export class TimedOut extends ProgramFault {}

const STDERR_ADVICE = "Print one line for each turn on stdout, and anything else on stderr.";
const FLUSH_ADVICE = "Flush stdout after each answer (in Python, print(…, flush=True))";

const MOVE_ADVICE: Partial<Record<IllegalMove["code"], string>> = {
  "unknown-server": "Servers are numbered from 1.",
  "not-offered": 'Choose from the offer, which is the last entry of "moves".',
  "over-alpha": 'Take at most "alpha" servers; "inf" means any number.',
  unmatchable: "Offer at least one server that the earlier tasks can do without.",
};

function excerpt(text: string): string {
  const trimmed = text.trim();
  return JSON.stringify(trimmed.length > 60 ? `${trimmed.slice(0, 60)}…` : trimmed);
}

const NAME_THE_INTERPRETER = "Name the interpreter too, as in: -- python3 player.py";

const START_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "it was not found. Check its name, and name the interpreter too, as in: -- python3 player.py",
  EACCES: `it is not executable. ${NAME_THE_INTERPRETER}`,
  EPERM: `the system does not allow it. ${NAME_THE_INTERPRETER}`,
  ENOTDIR: "its path treats a file as a folder. Check the path, and leave off any slash at its end",
  ELOOP: "its path has links that lead round in a circle. Name the file itself",
  ENAMETOOLONG: "that is too long for a file's name. Give the program's name, and then its arguments as separate words",
  E2BIG: "its arguments are too long. Put what it needs in a file",
  ETXTBSY: "it is still being written. Wait for the compiler to finish",
  ENOEXEC: `it is not a program that this system runs. ${NAME_THE_INTERPRETER}`,
  EFTYPE: `it is not a program that this system runs. ${NAME_THE_INTERPRETER}`,
  EAGAIN: "the system has no room for another process. Close some, and try again",
  EMFILE: "too many files are open. Close some programs, and try again",
};

function whyNotStarted(command: string, { code = "", message }: NodeJS.ErrnoException): string {
  if (code === "EINVAL" && /\.(bat|cmd)$/i.test(command))
    return `Windows runs a batch file only through its shell. Write: -- cmd /c ${command}`;
  if (code === "ENOENT" && command.includes(" "))
    return "it was not found. No shell runs it, so write its words apart, with no quotes around them all";
  if (code === "ENOENT" && /[/\\]/.test(command) && existsSync(command))
    return `the interpreter that its first line names was not found, or that line ends as on Windows. ${NAME_THE_INTERPRETER}`;
  return START_CAUSES[code] ?? `${message}. ${NAME_THE_INTERPRETER}`;
}

export function cannotStart(command: string, error: NodeJS.ErrnoException): ProgramFault {
  return new CannotStart(`Cannot start ${excerpt(command)}: ${whyNotStarted(command, error)}.`);
}

export function exited(code: number | null, signal: string | null): ProgramFault {
  if (code === 0)
    return new ProgramFault(
      "The program exited without answering, or before its next turn. It is started once, so read and answer lines in a loop until stdin ends.",
    );
  return new ProgramFault(
    `The program crashed (${signal ? `signal ${signal}` : `exit code ${code}`}). Anything that it wrote on stderr is above.`,
  );
}

export function silent(seconds: number): ProgramFault {
  return new TimedOut(
    `The program timed out, with no answer in ${seconds} s. ${FLUSH_ADVICE}, and look for an endless loop. If it is only slow, raise --move-seconds.`,
  );
}

export function unflushed(seconds: number): ProgramFault {
  return new TimedOut(
    `The program timed out after ${seconds} s, and answered only once its input was closed. ${FLUSH_ADVICE}, and read one line at a time.`,
  );
}

export function unfinishedLine(output: string): ProgramFault {
  return new TimedOut(`The program printed ${excerpt(output)} and then timed out. End each answer with a newline.`);
}

export function flooded(output: string): ProgramFault {
  return new ProgramFault(`The program flooded its output, starting with ${excerpt(output)}. ${STDERR_ADVICE}`);
}

export function spokeOutOfTurn(output: string): ProgramFault {
  return new ProgramFault(`The program printed too much: ${excerpt(output)} came after its answer. ${STDERR_ADVICE}`);
}

export function notAMove(line: string): ProgramFault {
  return new ProgramFault(
    `The program printed ${excerpt(line)}, which is not a move. A move is a JSON list of numbers, such as [1, 2]. ${STDERR_ADVICE}`,
  );
}

export function illegal(move: Move, { code, message }: IllegalMove): ProgramFault {
  return new ProgramFault(
    `The program's move ${excerpt(JSON.stringify(move))} is illegal (${code}). ${message} ${MOVE_ADVICE[code] ?? "Check the rules."} If that line was meant for debugging, print it on stderr.`.trim(),
  );
}
