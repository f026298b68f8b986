import { spawnSync } from "node:child_process";
import { ROLES } from "@bvs/shared/game/rules";
import { SEARCH } from "../../server/src/programs/check.ts";
import { CORRECT, WRONG } from "../../server/src/programs/fixtures/students.mjs";
import { checkFunction } from "../../server/src/testing/players.ts";
import { here, report, timed } from "./measured.ts";

export async function benchGrader(): Promise<void> {
  for (const role of ROLES) {
    const caught: Record<string, string[]> = { "by the fixed games": [], "by the search alone": [], "not at all": [] };
    for (const [name, play] of Object.entries(WRONG[role])) {
      const { failures } = await checkFunction(play, { role });
      const byFixed = failures.some(({ opponent }) => opponent !== SEARCH);
      Object.values(caught)[byFixed ? 0 : failures.length > 0 ? 1 : 2]?.push(name);
    }
    for (const [how, names] of Object.entries(caught))
      report(`Wrong programs as ${role}, caught ${how}`, `${names.length}${how === "not at all" ? ` ${names}` : ""}`);
    let passed = 0;
    for (const play of Object.values(CORRECT[role]))
      passed += Number((await checkFunction(play, { role })).failures.length === 0);
    report("  correct ones that pass", `${passed} of ${Object.keys(CORRECT[role]).length}`);

    const check = [here("../../dist/server/bvs.js"), "check", "--json", "--role", role];
    const python = ["python3", here("../../server/src/programs/fixtures/correct.py")];
    const ms = await timed(() => {
      if (spawnSync(process.execPath, [...check, "--", ...python]).status !== 0)
        throw new Error("The Python program did not pass.");
    });
    report("  the whole check of a correct Python program", `${(ms / 1000).toFixed(1)} s`);
  }
}
