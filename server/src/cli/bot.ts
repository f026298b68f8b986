import { pastedCode, pastedGameId, pastedOrigin } from "@bvs/shared/protocol/pasted";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { BotFlags } from "./bot-run.ts";
import { programCommand } from "./program-command.ts";
import { UsageError } from "./usage-error.ts";

export function botCommand(): Command {
  return programCommand("bot")
    .description("let a program play on a server")
    .option("--url <url>", "the server's address, unless a link gives it", parseServer)
    .option("--name <name>", "the name to play under")
    .addOption(new Option("--student <code>", "play as the student with this personal code").env("BVS_STUDENT_CODE"))
    .addOption(new Option("--game <id>", "take the open seat in this game; its link will do").conflicts("code"))
    .option("--code <code>", "enter this tournament; its link will do")
    .option("--identity <file>", "where to keep the player's secret (default: in your settings folder)")
    .action(async (command: string[], flags: Omit<BotFlags, "url"> & { readonly url?: string }) => {
      const { name, student, game, code } = flags;
      if (!name && !student) throw new UsageError("Say who plays, with --name or --student.");
      if (!game && !code) throw new UsageError("Say where to play, with --game or --code.");
      if (game?.includes("/join/")) throw new UsageError("That link is a tournament's. Give it as --code.");
      if (code?.includes("/game/")) throw new UsageError("That link is a game's. Give it as --game.");
      const url = flags.url ?? pastedOrigin(game ?? code ?? "");
      if (!url) throw new UsageError("Say which server, with --url.");
      const read = {
        game: game && pastedGameId(game),
        code: code && pastedCode(code),
        student: student && pastedCode(student),
      };
      await (await import("./bot-run.ts")).runBot(command, { ...flags, ...read, url });
    });
}

function parseServer(text: string): string {
  const origin = pastedOrigin(text);
  if (!origin || !URL.canParse(origin))
    throw new InvalidArgumentError("Give an address such as https://bvs.example.edu.");
  return new URL(origin).origin;
}
