import { boardName, roleName } from "@bvs/shared/game/notation";
import { Command } from "commander";
import { jsonOption } from "./options.ts";

export function puzzlesCommand(): Command {
  return new Command("puzzles")
    .description("list the bank of puzzles")
    .addOption(jsonOption())
    .action(async ({ json }: { readonly json?: boolean }) => {
      const { BANK } = await import("../deals/bank.ts");
      const puzzles = BANK.map(({ id, rules, moves, role, goal, level }) => ({ id, rules, moves, role, goal, level }));
      const lines = puzzles.map(
        ({ id, rules, role, goal, level }) =>
          `${id}  level ${level}  ${roleName(role)} to move on ${boardName(rules)}, goal ${goal}`,
      );
      console.log(json ? JSON.stringify({ puzzles }) : lines.join("\n"));
    });
}
