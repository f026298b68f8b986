import { expect, test, vi } from "vitest";
import { Store } from "../store/store.ts";
import { beforeNextAppend } from "../testing/races.ts";
import { TestClass } from "../testing/test-class.ts";
import { testServer } from "../testing/test-server.ts";
import { CachedTournament } from "./cached-tournament.ts";
import { allGames } from "./snapshot.ts";

test.each(["version", "games", "events"])(
  "a round that another server starts after the query for %s is seen with its games or not at all",
  async (query) => {
    const server = await testServer();
    const room = await TestClass.open(server, 4);
    const own = new Store(server.database);
    const store = own.tournaments;
    const real = store[query].bind(store);
    store[query] = async (...args) => {
      const answer = await real(...args);
      store[query] = real;
      await room.must("POST /rounds");
      return answer;
    };

    const cached = new CachedTournament(room.id, own);
    await cached.catchUp();
    expect(allGames(cached.state)).toHaveLength(2 * cached.state.state.rounds.length);
    await cached.catchUp();
    expect(allGames(cached.state)).toHaveLength(2);
  },
);

test("catching up reads only the events and the games that are new", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 6, { format: "gauntlet" });
  await room.must("POST /rounds");
  const games = await Promise.all(room.students.map((student) => room.begin(student, { stage: 1 })));
  const store = new Store(server.database);
  const cached = new CachedTournament(room.id, store);
  await cached.catchUp();

  const spies = [vi.spyOn(store.tournaments, "events"), vi.spyOn(store.tournaments, "games")];
  await room.students[2].must("game:resign", { id: games[2] });
  await room.admit("Late");
  await cached.catchUp();
  await cached.catchUp();
  const [events, rows] = spies.map(({ mock }) => mock.settledResults.flatMap(({ value }) => value));
  expect(events.map(({ event }) => JSON.parse(event).name)).toEqual(["Late"]);
  expect(rows.map(({ id }) => id)).toEqual([games[2]]);
  expect(allGames(cached.state).map(({ ended }) => ended !== null)).toEqual([false, false, true, false, false, false]);
});

test("an event that changes no game keeps the games, and with them all that was derived from them", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 4);
  await room.must("POST /rounds");
  const cached = new CachedTournament(room.id, new Store(server.database));
  await cached.catchUp();
  const before = cached.state;

  await room.admit("Late");
  await cached.catchUp();
  expect(cached.state.state.entrants).toHaveLength(5);
  expect(cached.state.games).toBe(before.games);
});

test("a join that races the tournament's deletion on another server stores no name", async () => {
  const server = await testServer();
  const room = await TestClass.open(server, 0);
  const other = await testServer({ data: server.data });
  beforeNextAppend(() => other.services.hosting.delete(room.host.id, room.id));
  await expect(room.admit("Too Late")).rejects.toThrow("404");
  for (const table of ["tournament_events", "members", "entrants"])
    expect(await server.database.selectFrom(table).selectAll().execute()).toEqual([]);
});
