import { expect, test } from "vitest";
import { afterNextAppend, beforeNextAppend } from "../../testing/races.ts";
import { TestClass } from "../../testing/test-class.ts";
import { connect } from "../../testing/test-client.ts";
import { testServer } from "../../testing/test-server.ts";

const clock = { initialSeconds: 10, incrementSeconds: 0 };

async function matchUnderWay(options) {
  const server = await testServer(options);
  const room = await TestClass.open(server, 2, { rounds: 2, clock });
  const table = await room.firstMatch();
  await table.builder.move(table.id, 0, [1, 2]);
  await table.scheduler.move(table.id, 1, [1]);
  const points = async () => (await room.must("GET")).rounds[0].matches[0].points;
  const decide = (decision) => room.call("POST /decisions", { round: 0, match: 0, decision });
  return { server, room, points, decide, ...table };
}

test.each([
  ["comes back", (room, student) => room.join(student)],
  ["is let back in", (room, student) => room.change(student, { status: "active" })],
  [
    "is removed and let back in",
    (room, student) =>
      room.change(student, { status: "removed" }).then(() => room.change(student, { status: "active" })),
  ],
])("withdrawing forfeits the match for good, though the student %s", async (_, comeBack) => {
  const { server, room, id, builder, scheduler, points } = await matchUnderWay({ manualTime: true });
  await room.withdraw(scheduler);
  await expect
    .poll(() => builder.events("tournament:notice"))
    .toMatchObject([{ text: expect.stringContaining("you win") }]);
  await comeBack(room, scheduler);
  await server.time.advance(15_000);
  expect(await points()).toEqual([0, 1]);
  expect(await builder.move(id, 2, [1])).toBe("conflict");
  expect(await builder.outcome("game:resign", { id })).toBe("conflict");
  expect(await room.entry(scheduler)).toMatchObject({ status: "active", game: null });
  expect((await room.must("POST /rounds")).rounds[1].matches[0].players).toContain(scheduler.id);
});

test.each([false, true])(
  "a withdrawal that races the match's end leaves the result that was shown (paused: %s)",
  async (paused) => {
    const { room, id, builder, scheduler, points } = await matchUnderWay();
    await room.must("PATCH", { paused });
    beforeNextAppend(() => builder.must("game:resign", { id }));
    await room.withdraw(scheduler);
    expect(await points()).toEqual([1, 0]);
  },
);

test("when the host changes a result both players are told, on any page, and later if they were away", async () => {
  const { room, id, builder, scheduler, decide } = await matchUnderWay();
  await decide("first");
  await decide(null);
  const told = (student) =>
    student.events("tournament:notice").map(({ text, game }) => [text.replace(/Student \d/, "X"), game]);
  const undone = ["Round 1: the teacher took back the result of your match with X. The games decide it.", id];
  await expect
    .poll(() => told(scheduler))
    .toEqual([["Round 1: the teacher settled your match with X: you win.", null], undone]);
  await expect
    .poll(() => told(builder))
    .toEqual([["Round 1: the teacher settled your match with X: they win.", null], undone]);
  await expect.poll(() => builder.events("game:assigned")).toEqual([{ id }, { id }]);

  await decide("draw");
  await room.must("POST /rounds");
  expect((await room.entry(builder)).rulings).toEqual([expect.stringMatching(/^Round 1: .* a draw\.$/)]);
});

test("undoing a decision never reopens a match for someone who is out", async () => {
  const { room, id, builder, scheduler, points, decide } = await matchUnderWay();
  await decide("draw");
  await room.change(builder, { status: "removed" });
  await decide(null);
  expect(await points()).toEqual([1, 0]);
  expect(await builder.move(id, 2, [1])).toBe("conflict");

  await room.withdraw(scheduler);
  expect((await decide(null)).status).toBe(409);
  await room.change(builder, { status: "active" });
  expect(await points()).toEqual([1, 0]);
});

test("withdrawing from a gauntlet does not stop the clock", async () => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 1, { format: "gauntlet", clock, rules: { size: 4, alpha: 2 } });
  await room.must("POST /rounds");
  const [student] = room.students;
  const id = await room.begin(student, { stage: 1 });
  await student.move(id, 0, [1, 2, 3, 4]);
  await server.time.advance(1);
  await room.withdraw(student);
  await server.time.advance(6000);
  await room.join(student);
  expect((await student.watch(id)).clock).toMatchObject({ running: "builder", remainingMs: { builder: 3999 } });
});

test.each(["swiss", "gauntlet"])("in a %s, a removal and the stop of its games are stored together", async (format) => {
  const server = await testServer({ manualTime: true });
  const room = await TestClass.open(server, 2, { format });
  const match = await room.firstMatch();
  const [id, student] = match.id
    ? [match.id, match.builder]
    : [await room.begin(room.students[0], { stage: 1 }), room.students[0]];
  const elsewhere = await connect(await testServer({ data: server.data, manualTime: true }), student.identity);
  await elsewhere.watch(id);

  let outcome = null;
  afterNextAppend(async () => {
    outcome = await elsewhere.move(id, 0, [1]);
  });
  await room.change(student, { status: "removed" });
  expect(outcome).toBe("conflict");
  await room.change(student, { status: "active" });
  expect(await elsewhere.move(id, 0, [1])).toBe("ok");
});
