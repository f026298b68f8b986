import { MAX_STUDENTS } from "@bvs/shared/protocol/roster";
import { fail } from "@bvs/shared/result";

/** Trimmed cells, with no blank row. */
export type Table = readonly (readonly string[])[];

/** Leaves room for titles, headers and the rows that gradebooks add. */
export const MAX_ROWS = MAX_STUDENTS + 100;
export const TOO_MANY = fail(
  "bad-request",
  `A class list can have at most ${MAX_STUDENTS.toLocaleString("en")} students.`,
);

export function tidy(rows: readonly (readonly string[])[]): Table {
  // ="007" is how exports stop Excel from dropping zeros.
  return rows.map((row) => row.map((cell) => cell.trim().replace(/^="(.*)"$/, "$1"))).filter((row) => filled(row) > 0);
}

export function filled(row: readonly string[]): number {
  return row.filter((cell) => cell !== "").length;
}
