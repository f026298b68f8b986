import { createReadStream } from "node:fs";
import { boardName, counted, moveName, serverList } from "@bvs/shared/game/notation";
import type { Position } from "@bvs/shared/game/position";
import type { Recorded } from "@bvs/shared/game/record";
import { MAX_RECORD_BYTES, parseRecordFile } from "@bvs/shared/game/record-file";
import { roleAt } from "@bvs/shared/game/rules";
import { assured } from "@bvs/shared/review/bounds";
import { tooLargeToReview } from "@bvs/shared/review/limit";
import { type Evaluation, type GameReview, review } from "@bvs/shared/review/review";
import { boundsName, lossStory } from "@bvs/shared/review/wording";
import { Command } from "commander";
import { drawLedger } from "./ledger.ts";
import { jsonOption } from "./options.ts";
import { UsageError } from "./usage-error.ts";

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

export function reviewCommand(): Command {
  return new Command("review")
    .description("find the move that lost a game, and the others that changed its value")
    .argument("<file>", "a game record, or - for stdin")
    .addOption(jsonOption())
    .action(async (file: string, { json }: { readonly json?: boolean }) => {
      const record = parseRecordFile(await read(file));
      if (!record.ok) throw new UsageError(record.error.message);
      const tooLarge = tooLargeToReview(record.value.rules);
      if (tooLarge) throw new UsageError(tooLarge);
      const reviewed = review(record.value.rules, record.value.moves, { start: record.value.start });
      const positions = reviewed.positions.map(({ ply, value, exact, least, most }) => ({
        ply,
        value,
        exact,
        least,
        most,
      }));
      console.log(json ? JSON.stringify({ positions }) : describe(record.value, reviewed));
    });
}

async function read(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_RECORD_BYTES) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${file}: ${READ_FAULTS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

function describe(game: Recorded, reviewed: GameReview): string {
  const dealt = game.start > 0 ? `, after ${counted(game.start, "dealt move")}` : "";
  return [
    `Par is ${reviewed.par ?? "not proven"} on ${boardName(game.rules)}${dealt}.`,
    drawLedger(game),
    ...describeValues(game, reviewed),
    ...describeLoss(game, reviewed),
  ].join("\n\n");
}

function describeValues({ moves, start }: Recorded, { positions }: GameReview): string[] {
  const lines = positions.map((after) => {
    const before = positions[after.ply - 1];
    const what = before
      ? moveName(before.ply, moves[before.ply] ?? []) + (before.ply < start ? "  (dealt)" : remark(before))
      : "The opening";
    return `${String(before?.ply ?? "").padStart(4)}  ${boundsName(after).padStart(7)}  ${what}`;
  });
  const ranges = positions.every(({ exact }) => exact) ? "" : " A range gives its proven bounds.";
  return [
    [" Ply    Value", ...lines].join("\n"),
    `The value is the final score under best play after that move.${ranges}`,
  ];
}

function remark(before: Evaluation): string {
  if (before.better) return `  ← ${serverList(before.better)} would have kept ${assured(before, roleAt(before.ply))}`;
  return before.mistake ? "  ← a mistake" : "";
}

function describeLoss({ rules, moves }: Position, reviewed: GameReview): string[] {
  const { loss, punishment } = reviewed;
  const story = lossStory(rules, moves, reviewed);
  if (!loss || !story) return [];
  const plies = loss.first === loss.last ? `ply ${loss.first}` : `plies ${loss.first} to ${loss.last}`;
  const told = [`${story.title} (${plies}).`, ...story.reasons].join("\n");
  const line = (punishment ?? []).map((move, index) => `  ${moveName(loss.last + 1 + index, move)}`);
  return line.length > 0 ? [["Played out from the losing move:", ...line].join("\n"), told] : [told];
}
