import { resolve } from "node:path";
import { teacherLinkPath } from "@bvs/shared/protocol/class";
import { pino } from "pino";
import { Teachers } from "../classes/teachers.ts";
import { systemEnvironment } from "../runtime/environment.ts";
import { openPostgres } from "../store/postgres.ts";
import { openDataFolder, requireDatabase } from "../store/sqlite.ts";
import { Store } from "../store/store.ts";
import { UsageError } from "./usage-error.ts";

export interface RecoverFlags {
  readonly data: string;
  readonly databaseUrl?: string;
  readonly publicUrl?: string;
  readonly json?: boolean;
}

export async function runRecover(wanted: string | undefined, flags: RecoverFlags): Promise<void> {
  const folder = resolve(flags.data);
  if (!flags.databaseUrl) requireDatabase(folder);
  const store = new Store(await (flags.databaseUrl ? openPostgres(flags.databaseUrl) : openDataFolder(folder)));
  try {
    console.log(await (wanted === undefined ? listing(store, flags) : link(store, wanted, flags)));
  } finally {
    await store.close();
  }
}

async function listing(store: Store, { json }: RecoverFlags): Promise<string> {
  const classes = (await store.classes.all()).map(({ id, name, created_at }) => ({ id, name, createdAt: created_at }));
  if (json) return JSON.stringify({ classes });
  if (classes.length === 0) return "There are no classes.";
  const lines = classes.map(
    ({ id, name, createdAt }) => `${id}  ${new Date(createdAt).toISOString().slice(0, 10)}  ${name}`,
  );
  return [...lines, "For a link to one of them: bvs recover ID"].join("\n");
}

async function link(store: Store, wanted: string, { publicUrl, json }: RecoverFlags): Promise<string> {
  const [found, another] = (await store.classes.all()).filter(
    ({ id, name }) => wanted === id || wanted.toLowerCase() === name.toLowerCase(),
  );
  if (!found) throw new UsageError(`No class has the id or name "${wanted}". \`bvs recover\` lists them.`);
  if (another) throw new UsageError(`Several classes are called "${wanted}". Give an id: \`bvs recover\` lists them.`);
  const made = await new Teachers(store, systemEnvironment(pino({ level: "silent" }))).recover(found.id);
  if (!made.ok) throw new UsageError(made.error.message);
  const address = (publicUrl ?? "") + teacherLinkPath(found.id, made.value.secret);
  if (json) return JSON.stringify({ id: found.id, name: found.name, link: address });
  const where = publicUrl ? "" : " Put the server's address in front of it.";
  return `Whoever opens this link teaches ${found.name}, so send it privately.${where}\n${address}`;
}
