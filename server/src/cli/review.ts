import { createReadStream } from "node:fs";
import { boardName, moveName, serverList } from "@bvs/shared/game/notation";
import type { Position } from "@bvs/shared/game/position";
import { MAX_RECORD_BYTES, parseRecordFile } from "@bvs/shared/game/record-file";
import { tooLargeToReview } from "@bvs/shared/review/limit";
import { type Evaluation, review } from "@bvs/shared/review/review";
import { par } from "@bvs/shared/theory/par";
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
    .description("find the moves that changed a game's value")
    .argument("<file>", "a game record, or - for stdin")
    .addOption(jsonOption())
    .action(async (file: string, { json }: { readonly json?: boolean }) => {
      const record = parseRecordFile(await read(file));
      if (!record.ok) throw new UsageError(record.error.message);
      const tooLarge = tooLargeToReview(record.value.rules);
      if (tooLarge) throw new UsageError(tooLarge);
      const positions = review(record.value.rules, record.value.moves);
      const values = positions.map(({ ply, value, exact }) => ({ ply, value, exact }));
      console.log(json ? JSON.stringify({ positions: values }) : describe(record.value, positions));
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

function describe(game: Position, positions: readonly Evaluation[]): string {
  const lines = positions.map(({ ply, value, exact }) => {
    const before = positions[ply - 1];
    const move = game.moves[ply - 1];
    const verdict = before?.better ? `  ← ${serverList(before.better)} would have kept ${before.value}` : "";
    return `${String(move ? ply - 1 : "").padStart(4)}  ${`${exact ? "" : "~"}${value}`.padStart(5)}  ${move ? moveName(ply - 1, move) : "The opening"}${verdict}`;
  });
  const key = `The value is the final score under best play after that move.${positions.every(({ exact }) => exact) ? "" : " ~ marks an estimate."}`;
  return [
    `Par is ${par(game.rules)} on ${boardName(game.rules)}.`,
    "",
    drawLedger(game),
    "",
    " Ply  Value",
    ...lines,
    "",
    key,
  ].join("\n");
}
