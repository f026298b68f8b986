import { expect, test } from "vitest";
import { pastedCode, pastedGameId, pastedOrigin } from "./pasted.ts";

const WRAPPINGS = [
  (link) => link,
  (link) => `  ${link}\n`,
  (link) => `<${link}>`,
  (link) => `“${link}”.`,
  (link) => `Play me: ${link}, now!`,
  (link) => `[here](${link})`,
  (link) => `\u200b${link}`,
  (link) => `https://links.example.com/?url=${encodeURIComponent(link)}&data=1`,
];

test.each([
  "/game/abc123",
  "/game/abc123?utm_source=chat",
  "/game/abc123/",
  "/game/abc123#top",
  "/review/abc123?ply=3",
])("a game is found in %s, however it is wrapped", (path) => {
  for (const text of WRAPPINGS.map((wrap) => wrap(`https://bvs.example.edu${path}`)))
    expect([pastedGameId(text), pastedOrigin(text)], text).toEqual(["abc123", "https://bvs.example.edu"]);
});

test.each(["/join/ACD-347", "/join/ACD-347/?fbclid=x#y", "/student#ACD-347", "/student?utm_source=mail#ACD-347"])(
  "a code is found in %s, however it is wrapped",
  (path) => {
    for (const wrap of WRAPPINGS) expect(pastedCode(wrap(`http://10.0.0.2:3000${path}`))).toBe("ACD-347");
  },
);

test("ids, codes and addresses stand alone too", () => {
  expect(["abc123", " abc123.", "abc123?utm_source=chat"].map(pastedGameId)).toEqual(Array(3).fill("abc123"));
  expect(["acd 347", "'acd 347'."].map(pastedCode)).toEqual(["acd 347", "acd 347"]);
  expect(
    ["10.0.0.2:3000/join", "localhost:3000", "http://[::1]:3000/", "ACD-347", "abc123", "ftp://x"].map(pastedOrigin),
  ).toEqual(["http://10.0.0.2:3000", "http://localhost:3000", "http://[::1]:3000", null, null, null]);
});
