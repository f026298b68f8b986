import { alphaName } from "@bvs/shared/game/notation";
import type { Alpha } from "@bvs/shared/game/rules";
import { fractionName, ratio, ratioFraction } from "@bvs/shared/theory/ratio";
import { Command } from "commander";
import { alphaOption, jsonOption } from "./options.ts";

export function ratioCommand(): Command {
  return new Command("ratio")
    .description("print the share of a large game that best play serves")
    .addOption(alphaOption())
    .addOption(jsonOption())
    .action(({ alpha, json }: { readonly alpha: Alpha; readonly json?: boolean }) => {
      const exact = ratioFraction(alpha);
      const fraction = exact && fractionName(exact);
      const formula = alpha === "inf" ? "1 − π/cosh(√3π/2)" : fraction;
      const limit = `${formula ? `${formula} ≈` : "about"} ${ratio(alpha).toFixed(6)}`;
      console.log(
        json
          ? JSON.stringify({ alpha, ratio: ratio(alpha), fraction })
          : `With α = ${alphaName(alpha)}, par ÷ size tends to ${limit}.`,
      );
    });
}
