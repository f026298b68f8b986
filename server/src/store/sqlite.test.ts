import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/folders.ts";
import { databaseFile, openDataFolder } from "./sqlite.ts";

async function folderAfter(statement) {
  const folder = temporaryFolder();
  const database = await openDataFolder(folder);
  await statement.execute(database);
  await database.destroy();
  return folder;
}

async function expectRefusedUntouched(folder, message) {
  const before = readFileSync(databaseFile(folder));
  await expect(openDataFolder(folder)).rejects.toThrow(message);
  expect(readFileSync(databaseFile(folder)).equals(before)).toBe(true);
}

test("every commit is synced to disk", async () => {
  const database = await openDataFolder(temporaryFolder());
  expect((await sql`pragma synchronous`.execute(database)).rows).toEqual([{ synchronous: 2 }]);
  expect((await sql`pragma fullfsync`.execute(database)).rows).toEqual([{ fullfsync: 1 }]);
  await database.destroy();
});

test("a newer version's database is refused and left untouched", async () => {
  await expectRefusedUntouched(await folderAfter(sql`insert into schema_version values (999)`), "newer version");
});

test("another program's database is refused and left untouched", async () => {
  await expectRefusedUntouched(await folderAfter(sql`drop table schema_version`), "another program's");
});

test.each([
  ["is not a database", (file) => writeFileSync(file, "dear diary, ".repeat(500))],
  ["is cut short", (file) => truncateSync(file, 10_000)],
  ["has a spoilt page", (file) => writeFileSync(file, readFileSync(file).fill(0xff, 5 * 4096, 6 * 4096))],
])("a file that %s is called damaged and left untouched", async (_, spoil) => {
  const folder = await folderAfter(sql`select 1`);
  spoil(databaseFile(folder));
  await expectRefusedUntouched(folder, "is damaged");
});

test("a data folder that cannot be written is named", async () => {
  const file = join(temporaryFolder(), "a-file");
  writeFileSync(file, "");
  await expect(openDataFolder(join(file, "data"))).rejects.toThrow(
    `Cannot write to the data folder ${join(file, "data")}`,
  );
});

test("a folder whose name is not plain opens again", async () => {
  const folder = join(temporaryFolder(), "Zoë's games #1 50%?");
  await (await openDataFolder(folder)).destroy();
  const database = await openDataFolder(folder);
  expect(await database.selectFrom("uptime").selectAll().execute()).toEqual([{ ms: 0 }]);
  await database.destroy();
});
