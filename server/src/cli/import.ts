import { resolve } from "node:path";
import { counted } from "@bvs/shared/game/notation";
import { Command } from "commander";
import { jsonOption } from "./options.ts";
import { databaseUrlOption, dataOption } from "./storage-options.ts";

interface ImportFlags {
  readonly data: string;
  readonly databaseUrl: string;
  readonly json?: boolean;
}

export function importCommand(): Command {
  return new Command("import")
    .description("copy a data folder into an empty PostgreSQL database; stop its server first")
    .addOption(dataOption())
    .addOption(databaseUrlOption().makeOptionMandatory())
    .addOption(jsonOption())
    .action(async ({ data, databaseUrl, json }: ImportFlags) => {
      const { importFolder } = await import("../store/import.ts");
      const { games = 0, players = 0, tournaments = 0 } = await importFolder(resolve(data), databaseUrl);
      const what = `${counted(games, "game")}, ${counted(players, "player")} and ${counted(tournaments, "tournament")}`;
      console.log(
        json
          ? JSON.stringify({ games, players, tournaments })
          : `Imported ${what}. Serve them with --database-url; the folder is no longer needed.`,
      );
    });
}
