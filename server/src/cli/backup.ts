import { resolve } from "node:path";
import { counted } from "@bvs/shared/game/notation";
import { Command } from "commander";
import { jsonOption } from "./options.ts";
import { dataOption } from "./storage-options.ts";
import { UsageError } from "./usage-error.ts";

interface BackupFlags {
  readonly data: string;
  readonly json?: boolean;
}

export function backupCommand(): Command {
  return new Command("backup")
    .description("copy the database to a file; safe while games run")
    .argument("[file]", "the file to write (default: bvs-backup-DATE.sqlite, here)")
    .addOption(dataOption())
    .addOption(jsonOption())
    .action(async (target: string | undefined, { data, json }: BackupFlags, command: Command) => {
      if (process.env.DATABASE_URL && command.getOptionValueSource("data") === "default") {
        throw new UsageError(
          "DATABASE_URL is set, and PostgreSQL is backed up with pg_dump. For a data folder, name it with --data.",
        );
      }
      const { backUp } = await import("../store/backup.ts");
      const file = resolve(target ?? `bvs-backup-${new Date().toISOString().replace(/:|\..*/g, "")}.sqlite`);
      const games = backUp(resolve(data), file);
      const advice = "To restore it, put it in an empty folder as bvs.sqlite, and serve that folder with --data.";
      console.log(json ? JSON.stringify({ file, games }) : `Saved ${counted(games, "game")} to ${file}\n${advice}`);
    });
}
