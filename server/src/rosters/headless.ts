import { range } from "@bvs/shared/lists";
import type { Header } from "./header.ts";
import { filled, type Table } from "./table.ts";

const isNameLike = (cell: string): boolean => /\p{L}/u.test(cell) && !/[\d@]/.test(cell);

/** Tells the columns of a table with no known header by what they hold. With no name column, it is for the teacher to say. */
export function guessLayout(table: Table): Header {
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  const typical = filled(table[table.length >> 1] ?? []);
  const looksLikeTitle = (row: readonly string[]): boolean =>
    typical > 1 ? filled(row) === 1 : /\d|:$/.test(row.join(""));
  let skip = Math.max(
    0,
    table.slice(0, 5).findIndex((row) => !looksLikeTitle(row)),
  );
  const columnOf = (place: number): string[] => table.slice(skip).map((row) => row[place] ?? "");
  const places = range(0, Math.min(width, 200) - 1);

  // A word above a column of numbers is a heading in a language that is not known here.
  const headsNumbers = ([first = "", ...rest]: string[]): boolean =>
    isNameLike(first) && rest.length > 1 && rest.every((cell) => /[\d@]/.test(cell));
  if (places.some((place) => headsNumbers(columnOf(place)))) skip++;

  const texts = places.filter((place) => columnOf(place).filter(isNameLike).length * 2 > table.length - skip);
  const varied = texts.filter((place) => new Set(columnOf(place)).size > 1);
  const [full, other] = varied.length > 0 && table.length - skip > 2 ? varied : texts;
  const id = places.find((place) => {
    const cells = columnOf(place);
    const counts = cells.every((cell, index) => cell.replace(/\.$/, "") === String(index + 1));
    return (
      place !== full &&
      !counts &&
      new Set(cells).size === cells.length &&
      cells.every((cell) => /^#?[\w-]+$/.test(cell) && /\d/.test(cell))
    );
  });
  return {
    columns: other === undefined ? { full: full ?? (width === 1 ? 0 : undefined), id } : { id },
    skip,
    known: 0,
    guessed: true,
  };
}
