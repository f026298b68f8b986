import { sql } from "kysely";
import { expect, test } from "vitest";
import { testServer } from "../testing/test-server.ts";
import { passChange } from "./player-store.ts";

test("a change that cannot be stored fails alone, and its group is stored", async () => {
  const { store } = await testServer();
  const pass = (challenge_id) => passChange({ player_id: "pat", challenge_id, helped: 0 });
  const broken = { write: (transaction) => sql`select * from no_such_table`.execute(transaction) };
  const commits = await Promise.allSettled([pass("first"), broken, pass("last")].map((change) => store.commit(change)));
  expect(commits.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(await store.players.passes("pat")).toHaveLength(2);
});
