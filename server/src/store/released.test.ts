import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { score } from "@bvs/shared/game/position";
import { parseRecordFile } from "@bvs/shared/game/record-file";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/folders.ts";
import { call, connect } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";

// Never regenerate these: they stand for what users have stored. A new format gets new files beside them.
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

test("a database of schema 1 answers as it did when it was written, and its game goes on", async () => {
  const { answers, unfinished, learner } = JSON.parse(readFileSync(fixture("schema-1.json"), "utf8"));
  const data = temporaryFolder();
  copyFileSync(fixture("schema-1.sqlite"), join(data, "bvs.sqlite"));
  const server = await testServer({ data });
  expect(answers).toHaveLength(8);
  for (const { path, token, body } of answers)
    expect((await call(server, `GET ${path}`, undefined, token)).body).toMatchObject(body);

  const { challenges } = (await call(server, "GET /api/challenges", undefined, learner.token)).body;
  expect(challenges.filter(({ pass }) => pass)).toMatchObject([{ id: "take-one-back", pass: "helped" }]);
  expect(await (await connect(server, unfinished.builder)).move(unfinished.id, 2, [1])).toBe("ok");
});

test("a record of format 1 opens", () => {
  const { value } = parseRecordFile(readFileSync(fixture("record-1.json")));
  expect([value.rules, value.moves.length, score(value)]).toEqual([
    { size: 4, alpha: "inf", servers: 5, tasks: 6 },
    8,
    3,
  ]);
});
