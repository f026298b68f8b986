import { expect, test } from "vitest";
import { TournamentStore } from "../store/tournament-store.ts";
import { TestClass } from "../testing/test-class.ts";
import { testServer } from "../testing/test-server.ts";
import { Hall } from "./hall.ts";

test.each(["stamp", "games", "events"])(
  "a round that another server starts after the query for %s is never seen as games without a round",
  async (query) => {
    const server = await testServer();
    const room = await TestClass.open(server, 4);
    const store = new TournamentStore(server.database);
    const real = store[query].bind(store);
    store[query] = async (...args) => {
      const answer = await real(...args);
      store[query] = real;
      await room.must("POST /rounds");
      return answer;
    };

    const hall = new Hall(room.id, store);
    const { games, rounds } = await hall.read();
    expect([...games.values()].filter(({ round }) => round >= rounds.length)).toEqual([]);
    expect((await hall.read()).rounds[0].games.flat()).toHaveLength(2);
  },
);
