import type { Verdict } from "@bvs/shared/protocol/errors";
import { MAX_ROSTER_BYTES } from "@bvs/shared/protocol/roster";
import { fail, ok } from "@bvs/shared/result";
import { Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { type Table, tidy } from "./table.ts";

const UNREADABLE = fail(
  "bad-request",
  "This file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or as CSV.",
);
const TOO_LARGE = fail(
  "bad-request",
  `Unpacked, this workbook is over the limit of ${MAX_ROSTER_BYTES / 1e6} MB. Keep only the names and ids.`,
);
/** Small, so that a piece cannot unpack to much before it is counted. */
const PIECE_BYTES = 4096;
const MAX_CELLS = 2_000_000;
const SHEET = /worksheets\/[^/]+\.xml$/;

export interface Sheet {
  readonly name: string;
  readonly table: Table;
}

export function isWorkbook(bytes: Buffer): boolean {
  return bytes.subarray(0, 4).toString("hex") === "504b0304";
}

/** The sheets that hold anything. */
export async function readWorkbook(bytes: Buffer): Promise<Verdict<Sheet[]>> {
  try {
    const files = unpack(bytes);
    if (!files) return TOO_LARGE;
    const widths = zeroPaddedStyles(files["xl/styles.xml"]?.toString() ?? "");
    for (const [name, content] of Object.entries(files)) {
      if (!SHEET.test(name)) continue;
      const xml = content.toString().replace(/<(\w+:)?dimension [^<>]*\/>/, "");
      if (area(xml) > MAX_CELLS)
        return fail("bad-request", "This sheet has cells far outside its list. Copy the names to a new one.");
      files[name] = Buffer.from(withLeadingZeros(xml, widths));
    }
    // Packed afresh, so that the reader sees only what has been counted.
    const sheets = await readXlsxFile(Buffer.from(zipSync(files, { level: 0 })), { parseNumber: (text) => text });
    const tables = sheets.map(({ sheet, data }) => ({
      name: sheet,
      table: tidy(data.map((row) => row.map((cell) => String(cell ?? "")))),
    }));
    return ok(tables.filter(({ table }) => table.length > 0));
  } catch {
    return UNREADABLE;
  }
}

/** Counts what comes out, since a zip file can lie about its sizes. Null past the limit. */
function unpack(bytes: Buffer): Record<string, Buffer> | null {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((file) => {
    const pieces: Uint8Array[] = [];
    parts.set(file.name, pieces);
    file.ondata = (error, piece) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let from = 0; from < bytes.length && size <= MAX_ROSTER_BYTES; from += PIECE_BYTES) {
    unzip.push(bytes.subarray(from, from + PIECE_BYTES), from + PIECE_BYTES >= bytes.length);
  }
  const wanted = [...parts].filter(([name]) => /\.(xml|rels)$/.test(name));
  return size > MAX_ROSTER_BYTES
    ? null
    : Object.fromEntries(wanted.map(([name, pieces]) => [name, Buffer.concat(pieces)]));
}

/** The reader fills in the whole rectangle up to the furthest cell. */
function area(sheet: string): number {
  let [columns, rows] = [1, 1];
  for (const [, letters = "", digits] of sheet.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(digits));
  }
  return columns * rows;
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
}

/** For each cell style, how many digits a format such as 00000 pads to. */
function zeroPaddedStyles(styles: string): number[] {
  const formats = new Map(
    (styles.match(/<numFmt [^<>]*>/g) ?? []).map((tag) => [
      attribute(tag, "numFmtId"),
      attribute(tag, "formatCode") ?? "",
    ]),
  );
  const cellStyles =
    styles
      .split("<cellXfs")[1]
      ?.split("</cellXfs>")[0]
      ?.match(/<xf\b[^<>]*>/g) ?? [];
  return cellStyles.map((tag) => /^0{1,20}$/.exec(formats.get(attribute(tag, "numFmtId")) ?? "")?.[0].length ?? 0);
}

/** An id that the sheet shows as 00101 may be stored as the number 101. */
function withLeadingZeros(sheet: string, widths: readonly number[]): string {
  return sheet.replace(/(<c [^<>]*>)<v>(\d+)<\/v>/g, (cell, tag: string, digits: string) =>
    (attribute(tag, "t") ?? "n") === "n"
      ? `${tag}<v>${digits.padStart(widths[Number(attribute(tag, "s"))] ?? 0, "0")}</v>`
      : cell,
  );
}
