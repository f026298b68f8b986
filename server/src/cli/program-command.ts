import { Command, InvalidArgumentError } from "commander";
import { jsonOption } from "./options.ts";

export interface ProgramFlags {
  readonly moveSeconds: number;
  readonly json?: boolean;
}

/** A command that runs somebody's program. */
export function programCommand(name: string): Command {
  return new Command(name)
    .usage("[options] -- COMMAND…")
    .argument(
      "<command...>",
      "the program and its arguments, run without a shell",
      (word: string, before: string[] = []) => {
        if (before.length === 0 && word === "") throw new InvalidArgumentError("The program's name is empty.");
        return [...before, word];
      },
    )
    .option("--move-seconds <s>", "the time for one move", parseSeconds, 5)
    .addOption(jsonOption());
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0, and at most 86400.");
}
