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

export function excerpt(text: string): string {
  const trimmed = text.trim();
  return JSON.stringify(trimmed.length > 60 ? `${trimmed.slice(0, 60)}…` : trimmed);
}

/** `stderr` is the end of what it wrote there, or null if that was shown. */
export function exited(code: number | null, signal: string | null, stderr: string | null): ProgramFault {
  const kept = stderr?.trim() ? `Its stderr ends:\n${stderr.trimEnd()}` : "It wrote nothing on stderr.";
  if (code === 0)
    return new ProgramFault(
      "The program exited without answering, or before its next turn. It is started once, so read and answer lines in a loop until stdin ends.",
    );
  return new ProgramFault(
    `The program crashed (${signal ? `signal ${signal}` : `exit code ${code}`}). ${stderr === null ? "Anything that it wrote on stderr is above." : kept}`,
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
