import { fail, type Result } from "../result.ts";
import { parseRecord, type Recorded, type RecordProblem } from "./record.ts";

// In Node and in every browser, though not in the language itself.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** Far more than the largest record that can be reviewed takes, however it is laid out. */
export const MAX_RECORD_BYTES = 20_000_000;

/** Reads a record as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function parseRecordFile(bytes: Uint8Array): Result<Recorded, RecordProblem> {
  if (bytes.length > MAX_RECORD_BYTES) return fail("bad-record", "The file is far too large to be a game record.");
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).trim();
  if (text === "") return fail("bad-record", "The file is empty.");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/[\p{Cc}\s]+/gu, " ");
    return fail("bad-record", `A record is JSON, and this file is not: ${cause}`);
  }
  return parseRecord(parsed);
}

/** JSON starts with an ASCII character, so in UTF-16 with no mark one of its first two bytes is 0. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}
