import type { Verdict } from "@bvs/shared/protocol/errors";
import { cleanName, MAX_NAME_LENGTH } from "@bvs/shared/protocol/name";
import { MAX_STUDENTS, type Roster } from "@bvs/shared/protocol/roster";
import type { Student } from "@bvs/shared/protocol/tournament";
import { fail, ok } from "@bvs/shared/result";
import type { Header } from "./header.ts";
import { type Table, TOO_MANY } from "./table.ts";

/** Rows that Canvas adds to its gradebook. */
const NOT_A_STUDENT = /^(points possible|test student|student test)$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;
const MOST_WARNINGS = 5;

const quoted = (row: readonly string[]): string => `“${cleanName(row.filter(Boolean).join(", ")).slice(0, 80)}”`;

export function studentsIn(table: Table, header: Header): Verdict<Pick<Roster, "students" | "warnings">> {
  const { columns, skip, infix, known } = header;
  const heading = table[skip - 1] ?? [];
  const students: Student[] = [];
  const warnings: string[] = [];
  for (const row of table.slice(skip)) {
    if (known > 0 && String(row) === String(heading)) continue;
    if (known > 0 && row.slice(heading.length).some(Boolean)) {
      return fail(
        "bad-request",
        `The row ${quoted(row)} has more cells than the header. A name with a comma in it needs quotation marks.`,
      );
    }
    const cell = (place: number | undefined): string => row[place ?? -1] ?? "";
    if (
      row.some(
        (text, place) =>
          /[\r\n]/.test(text) && Object.values(columns).includes(place) && text.split(/[\r\n]+/).length > 2,
      )
    ) {
      return fail("bad-request", `The cell in ${quoted(row)} runs over several lines. Is a quotation mark missing?`);
    }
    const whole =
      columns.full === undefined
        ? [columns.given, infix, columns.family].map(cell).join(" ")
        : givenFirst(cell(columns.full), header);
    const name = cleanName(whole);
    // Brightspace puts # before every id.
    const id = cleanName(cell(columns.id)).replace(/^#/, "");

    if (NOT_A_STUDENT.test(name)) continue;
    if ([...name].length > MAX_NAME_LENGTH)
      return fail("bad-request", `The name in ${quoted(row)} has more than ${MAX_NAME_LENGTH} characters.`);
    const named = /\p{L}/u.test(name);
    if (!named && name + id !== "") warnings.push(`The row ${quoted(row)} has no name, and was left out.`);
    if (named && /[\d@:;,<*]/.test(name)) warnings.push(`Check “${name}”: it does not look like a name.`);
    if (named) students.push({ name, ...(id && { id }) });
  }
  if (students.length > MAX_STUDENTS) return TOO_MANY;
  if (students.length === 0) return fail("bad-request", "There are no students in this list.");
  if (
    header.familyFirst &&
    table.slice(skip).some((row) => /^[^,\s]+\s+[^,\s]+\s[^,]+$/.test(row[columns.full ?? -1] ?? ""))
  ) {
    warnings.push("The family name comes first here, and was taken to be one word. Check the longer names.");
  }
  return ok({ students, warnings: warnings.slice(0, MOST_WARNINGS) });
}

/** "Okonjo, Amara" and "King, Martin, Jr." as they are spoken. */
function givenFirst(full: string, { familyFirst }: Header): string {
  const parts = full
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);
  const suffixes = parts.filter((part, index) => index > 0 && SUFFIX.test(part));
  const [family = "", given, ...extra] = parts.filter((part) => !suffixes.includes(part));
  if (extra.length > 0) return full;
  if (given !== undefined) return [given, family, ...suffixes].join(" ");
  return [familyFirst ? family.replace(/^(\S+)\s+(.+)$/, "$2 $1") : family, ...suffixes].join(" ");
}
