import { expect, test } from "vitest";
import { parseRecordFile } from "./record-file.ts";

const text = '{\r\n "rules": { "size": 2, "alpha": 1 },\r\n "moves": [[1, 2], [2]]\r\n}\r\n';
const encoders = {
  "UTF-8": (input) => Buffer.from(input),
  "UTF-16LE": (input) => Buffer.from(input, "utf16le"),
  "UTF-16BE": (input) => Buffer.from(input, "utf16le").swap16(),
};

test.each(Object.entries(encoders))("%s reads the same with and without a byte-order mark", (_, encode) => {
  for (const mark of ["", "\ufeff"]) expect(parseRecordFile(encode(mark + text)).value.moves).toEqual([[1, 2], [2]]);
});

test("a file that is no record says why, in one line", () => {
  expect(parseRecordFile(Buffer.from(" \n")).error.message).toBe("The file is empty.");
  expect(parseRecordFile(Buffer.from("a\nb")).error.message).toMatch(/^A record is JSON, and this file is not: .*$/);
});
