import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { databaseFile, openDataFolder } from "../store/sqlite.ts";
import { startBvs } from "../testing/bvs-process.ts";
import { temporaryFolder } from "../testing/folders.ts";

const COMMANDS = {
  serve: () => ["serve", "--host", "127.0.0.1", "--port", "0"],
  backup: () => ["backup", join(temporaryFolder(), "copy.sqlite")],
  recover: () => ["recover"],
};

/** A copy, since the driver holds on to a file that this process has closed. */
async function dataFolder() {
  const [first, folder] = [temporaryFolder(), temporaryFolder()];
  await (await openDataFolder(first)).destroy();
  copyFileSync(databaseFile(first), databaseFile(folder));
  return folder;
}

async function refusal(args, folder) {
  const bvs = startBvs([...args, "--data", folder], { unprivileged: true });
  onTestFinished(() => bvs.stop());
  const { code, stderr } = await bvs.exited;
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/^bvs: .*\n$/) });
  return stderr;
}

const lockedBy = (statements) => (folder) => {
  const other = new DatabaseSync(databaseFile(folder));
  onTestFinished(() => other.close());
  other.exec(statements);
};
const mode = (name, bits) => (folder) => {
  if (name && name !== "bvs.sqlite") writeFileSync(join(folder, name), "");
  chmodSync(join(folder, name), bits);
  onTestFinished(() => chmodSync(folder, 0o700));
};
const EXCLUSIVE = lockedBy("pragma locking_mode = exclusive; begin exclusive");

test.each([
  ["serve", "locked against reading", EXCLUSIVE, /is locked by another program/],
  ["serve", "locked against writing", lockedBy("begin immediate"), /is locked by another program/],
  ["backup", "locked", EXCLUSIVE, /is locked by another program/],
  ["serve", "unreadable", mode("bvs.sqlite", 0), /may not read and write .*bvs\.sqlite\./],
  ["backup", "unreadable", mode("bvs.sqlite", 0), /may not read .*bvs\.sqlite\./],
  ["serve", "beside a read-only log", mode("bvs.sqlite-wal", 0o400), /may not read and write .*bvs\.sqlite-wal/],
  ["backup", "beside an unreadable log", mode("bvs.sqlite-wal", 0), /may not read .*bvs\.sqlite-wal/],
  ["backup", "in a read-only folder", mode("", 0o500), /its folder is read-only/],
  ["serve", "in a read-only folder", mode("", 0o500), /Cannot write to the data folder .*permission denied/],
  ["backup", "in a closed folder", mode("", 0), /may not open the data folder/],
  ["recover", "in a closed folder", mode("", 0), /may not open the data folder/],
  ["serve", "beside a read-only lock", mode("bvs.lock", 0o400), /Cannot write .*bvs\.lock/],
  ["serve", "beside an unreadable lock", mode("bvs.lock", 0), /Cannot write .*bvs\.lock/],
  [
    "serve",
    "beside a folder named as the lock",
    (data) => mkdirSync(join(data, "bvs.lock")),
    /Cannot write .*bvs\.lock/,
  ],
])("%s names the cause, and no damage, for a database that is %s", async (command, _, spoil, cause) => {
  const folder = await dataFolder();
  spoil(folder);
  const message = await refusal(COMMANDS[command](), folder);
  expect(message).toMatch(cause);
  expect(message).not.toMatch(/damaged|put a backup/);
});

test("a backup into a read-only folder blames that folder, and leaves nothing there", async () => {
  const target = temporaryFolder();
  chmodSync(target, 0o500);
  const message = await refusal(["backup", join(target, "copy.sqlite")], await dataFolder());
  expect(message).toMatch(/Cannot write the backup .*permission denied/);
  expect(readdirSync(target)).toEqual([]);
});

test("a backup finds damage in a file that is too large to be read through at start-up", async () => {
  const folder = await dataFolder();
  const database = new DatabaseSync(databaseFile(folder));
  database.exec(`with recursive n(i) as (select 1 union all select i + 1 from n where i < 5000)
    insert into game_events select 'game', i, 0, hex(zeroblob(2000)) from n; pragma wal_checkpoint(truncate)`);
  database.close();
  writeFileSync(databaseFile(folder), readFileSync(databaseFile(folder)).fill(0xff, 2 ** 23, 2 ** 23 + 2 ** 16));
  expect(await refusal(COMMANDS.backup(), folder)).toContain("is damaged");
});
