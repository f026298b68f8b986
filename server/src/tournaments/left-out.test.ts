import { expect, test } from "vitest";
import { TestClass } from "../testing/test-class.ts";
import { connect, newPlayer } from "../testing/test-client.ts";
import { testServer } from "../testing/test-server.ts";

const GRACE = { graceSeconds: 5, rounds: 5 };
const FORMATS = [
  { format: "swiss" },
  { format: "round-robin" },
  { format: "arena", durationSeconds: 600, restSeconds: 0 },
];

/** A first round in which everyone but `absent` comes to their game, and moves or resigns. */
async function roundWithout(server, room, absent) {
  for (const { players, games } of (await room.must("POST /rounds")).rounds[0].matches) {
    const [scheduler, builder] = players.map((id) => room.student(id));
    if (builder === absent) await scheduler.watch(games[0]);
    else if (scheduler === absent) await builder.move(games[0], 0, [1]);
    else await builder.must("game:resign", { id: games[0] });
  }
  await server.time.advance(7000);
}

async function playedNext(server, room, student) {
  const { format, rounds } = await room.must("GET");
  const known = rounds.flatMap(({ matches }) => matches);
  const open = [...rounds.at(-1).matches.entries()].filter(([, { points }]) => !points);
  for (const [match] of open) await room.must("POST /decisions", { round: rounds.length - 1, match, decision: "draw" });
  if (format === "arena") await server.time.advance(1000);
  else await room.must("POST /rounds");
  const later = (await room.must("GET")).rounds.flatMap(({ matches }) => matches).slice(known.length);
  return later.filter(({ players }) => players.includes(student.id));
}

test.each(FORMATS)(
  "in a $format, someone who never moved has no game until they say that they are back",
  async (format) => {
    const server = await testServer({ manualTime: true });
    const room = await TestClass.open(server, 4, { ...GRACE, ...format });
    const [absent] = room.students;
    await roundWithout(server, room, absent);
    expect((await room.desk()).entrants.map(({ leftOut }) => leftOut)).toEqual([true, false, false, false]);
    await connect(server, absent.identity);
    expect(await room.entry(absent)).toMatchObject({ status: "active", leftOut: true });
    const forfeited = { games: [], forfeit: true, points: expect.arrayContaining([0, 1]) };
    expect(await playedNext(server, room, absent)).toMatchObject(format.format === "round-robin" ? [forfeited] : []);

    await room.must("PATCH", { locked: true });
    await room.join(absent);
    expect((await room.entry(absent)).leftOut).toBe(false);
    const next = await playedNext(server, room, absent);
    // An arena may pass someone over once.
    if (format.format === "arena" && next.length === 0) next.push(...(await playedNext(server, room, absent)));
    expect(next).toMatchObject([{ games: { length: 1 } }]);
  },
);

test("a program is back once it connects, and the host can say so for anyone", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 1, GRACE);
  const [person, program] = [room.students[0], await newPlayer(server, "Robo", true)];
  await room.join(program);
  await room.must("POST /rounds");
  await server.time.advance(7000);
  expect((await room.call("POST /rounds")).body.error.message).toContain("must say that they are back");
  await connect(server, program.identity);
  expect((await room.desk()).entrants.map(({ leftOut }) => leftOut)).toEqual([true, false]);
  await room.change(person, { status: "active" });
  expect((await room.must("POST /rounds")).rounds[1].matches).toHaveLength(1);
});

test("a loss on time after a move, a settled match and an opponent's leaving leave nobody out", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 6, { ...GRACE, clock: { initialSeconds: 2, incrementSeconds: 0 } });
  const { id, builder, scheduler } = await room.firstMatch();
  await builder.move(id, 0, [1]);
  await scheduler.move(id, 1, [1]);
  const { rounds } = await room.must("POST /decisions", { round: 0, match: 1, decision: "draw" });
  await room.withdraw(room.student(rounds[0].matches[2].players[0]));
  await server.time.advance(7000);
  await room.must("POST /rounds");
  expect((await room.desk()).entrants.filter(({ leftOut }) => leftOut)).toEqual([]);
});
