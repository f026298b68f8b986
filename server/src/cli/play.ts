import { BOTS, playOut } from "@bvs/shared/bots/bots";
import { type BotName, botsFor, DEFAULT_BOTS } from "@bvs/shared/bots/names";
import { boardName, roleName } from "@bvs/shared/game/notation";
import { outcome } from "@bvs/shared/game/outcome";
import { opening, score } from "@bvs/shared/game/position";
import { makeRecord } from "@bvs/shared/game/record";
import { type ByRole, byRole, MAX_BOARD, parseRules, type Role, type Rules } from "@bvs/shared/game/rules";
import { par } from "@bvs/shared/theory/par";
import { Command, Option } from "commander";
import { drawLedger } from "./ledger.ts";
import { alphaOption, jsonOption, sizeOption, whole } from "./options.ts";
import { UsageError } from "./usage-error.ts";

interface PlayFlags extends Rules, ByRole<BotName> {
  readonly seed: number;
  readonly json?: boolean;
}

export function playCommand(): Command {
  return new Command("play")
    .description("have two bots play, and draw the ledger")
    .addOption(botOption("builder"))
    .addOption(botOption("scheduler"))
    .addOption(sizeOption(MAX_BOARD))
    .addOption(alphaOption())
    .option("--servers <n>", "more servers than the size", whole(1, MAX_BOARD))
    .option("--tasks <n>", "more tasks than the size", whole(1, MAX_BOARD))
    .option("--seed <k>", "for the bots that draw lots", whole(0), 0)
    .addOption(jsonOption())
    .action(play);
}

function botOption(role: Role): Option {
  return new Option(`--${role} <bot>`, `who plays ${roleName(role)}`)
    .choices(botsFor(role))
    .default(DEFAULT_BOTS[role]);
}

function play(flags: PlayFlags): void {
  const rules = parseRules(flags);
  if (!rules.ok) throw new UsageError(rules.error.message);
  const bots = byRole((role) => BOTS[flags[role]]);
  const end = playOut(opening(rules.value), bots, flags.seed);
  const result = { score: score(end), par: par(rules.value) };
  if (flags.json) {
    console.log(JSON.stringify({ ...makeRecord(end), ...result }));
    return;
  }
  const winner = outcome(end)?.winner;
  console.log(`${flags.builder} (Builder) against ${flags.scheduler} (Scheduler) on ${boardName(rules.value)}\n`);
  console.log(drawLedger(end));
  console.log(`\nScore ${result.score}, par ${result.par}: ${winner ? `${roleName(winner)} wins` : "a draw"}.`);
}
