import { expect, test } from "vitest";
import { cleanName } from "./name.ts";

test.each([
  ["  Zoe\u0308 \n Nowak ", "Zoë Nowak"],
  ["a\u202eb\u0000c\u2066", "abc"],
  ["<b>=1+1</b>", "<b>=1+1</b>"],
  ["👩\u200d🏫", "👩\u200d🏫"],
  ["\u200b\u3164 ", ""],
])("%j is cleaned to %j", (text, name) => {
  expect(cleanName(text)).toBe(name);
});
