import { boardName } from "@bvs/shared/game/notation";
import type { Rules } from "@bvs/shared/game/rules";
import { MAX_PAR_SIZE, par, plan } from "@bvs/shared/theory/par";
import { Command } from "commander";
import { alphaOption, jsonOption, sizeOption } from "./options.ts";

const LONGEST_PLAN_SHOWN = 20;

export function parCommand(): Command {
  return new Command("par")
    .description("print what best play scores on a board")
    .addOption(sizeOption(MAX_PAR_SIZE))
    .addOption(alphaOption())
    .addOption(jsonOption())
    .action(({ size, alpha, json }: Rules & { readonly json?: boolean }) => {
      const rules = { size, alpha };
      console.log(json ? JSON.stringify({ size, alpha, par: par(rules), plan: plan(rules) }) : describe(rules));
    });
}

function describe(rules: Rules): string {
  const losses = plan(rules);
  const more = losses.length - LONGEST_PLAN_SHOWN;
  const shown = [...losses.slice(0, LONGEST_PLAN_SHOWN), ...(more > 0 ? [`… and ${more} more`] : [])];
  return [
    `Par is ${par(rules)} on ${boardName(rules)}: ${((100 * par(rules)) / rules.size).toFixed(1)}% of what hindsight serves.`,
    `The other ${rules.size - par(rules)} starve. The plan counts them by phase of Builder's attack: ${shown.join(", ")}`,
  ].join("\n");
}
