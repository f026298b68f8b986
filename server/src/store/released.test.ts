import { readFileSync } from "node:fs";
import { score } from "@bvs/shared/game/position";
import { parseRecordFile } from "@bvs/shared/game/record-file";
import { describe, expect, test } from "vitest";
import { solversMove } from "../testing/deals.ts";
import { releasedData } from "../testing/released-data.ts";
import { TestClass } from "../testing/test-class.ts";
import { call, connect, newPlayer } from "../testing/test-client.ts";
import { TestCourse } from "../testing/test-course.ts";
import { testServer } from "../testing/test-server.ts";

// Never regenerate these: they stand for what users have stored. A new format gets new files beside them.
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

async function expectAnswers(server, answers) {
  for (const { path, token, body } of answers) {
    const answer = (await call(server, `GET ${path}`, undefined, token)).body;
    expect({ answer }, path).toMatchObject({ answer: body });
  }
}

test("a database of schema 1 answers as it did when it was written, and its game goes on", async () => {
  const { answers, unfinished, learner } = JSON.parse(readFileSync(fixture("schema-1.json"), "utf8"));
  const server = await testServer({ data: await releasedData(fixture("schema-1.sqlite"), 1) });
  expect(answers).toHaveLength(8);
  for (const { path, token, body } of answers)
    expect((await call(server, `GET ${path}`, undefined, token)).body).toMatchObject(body);

  const { challenges } = (await call(server, "GET /api/challenges", undefined, learner.token)).body;
  expect(challenges.filter(({ pass }) => pass)).toMatchObject([{ id: "take-one-back", pass: "helped" }]);
  expect(await (await connect(server, unfinished.builder)).move(unfinished.id, 2, [1])).toBe("ok");
});

describe("half-played tournaments of schema 1", () => {
  const stored = JSON.parse(readFileSync(fixture("schema-1-classroom.json"), "utf8"));

  async function reopen(name) {
    const data = await releasedData(fixture("schema-1-classroom.sqlite"), 1);
    const server = await testServer({ data, publicUrl: "https://bvs.example.edu" });
    const { id, code, host, students } = stored[name];
    const room = new TestClass(server, await connect(server, host), id, code);
    room.students.push(...(await Promise.all(Object.values(students).map((identity) => connect(server, identity)))));
    return { server, room, student: (device) => room.student(students[device].player.id) };
  }

  test("answer as they did, export byte for byte, and keep no replaced list", async () => {
    const { server } = await reopen("swiss");
    expect(stored.answers).toHaveLength(14);
    await expectAnswers(server, stored.answers);
    const events = await server.database.selectFrom("tournament_events").select("event").execute();
    expect(JSON.stringify(events)).not.toContain("Stale Name");
  });

  test("a Swiss is played to its end, and the forfeit that stood still stands", async () => {
    const { room } = await reopen("swiss");
    const { matches } = (await room.must("GET")).rounds[1];
    expect(matches.map(({ points }) => points)).toEqual([null, [0, 1], null]);
    await room.join(room.student(matches[1].players[0]));
    // The release was stopped while it still owed this game its resumption.
    await expect.poll(async () => (await room.host.watch(matches[2].games[0])).paused).toBe(false);
    const played = (await room.playRound()).rounds[1].matches;
    expect(played.map(({ points }) => points)).toEqual([
      [0.5, 0.5],
      [0, 1],
      [0.5, 0.5],
    ]);
    const nicknames = new Map((await room.desk()).entrants.map(({ player, nickname }) => [player.id, nickname]));
    for (const { id, name } of Object.values((await room.host.watch(played[0].games[1])).players))
      expect(name).toBe(nicknames.get(id));

    await room.must("POST /rounds");
    expect((await room.playRound()).status).toBe("finished");
    await room.list("Sam=s5", "Sam=s4", "Cy=s3", "Ben=s2", "Ada=s1");
    expect((await room.exported()).map((row) => row.split("|", 2).join())).toEqual([
      "Ada,s1",
      "Ben,s2",
      "Cy,s3",
      "Guest,",
      "Sam (…s4),s4",
      "Sam (…s5),s5",
    ]);
  });

  test("a gauntlet goes on", async () => {
    const { room } = await reopen("gauntlet");
    for (const student of room.students) await student.playOut(await room.begin(student, { stage: 1 }));
    expect(await room.exported()).toEqual(["Student 1||active|2", "Student 2||active|1"]);
  });

  test("students who were mixed up get their own ids and games, and the host is asked where it is in doubt", async () => {
    const { room, student } = await reopen("mixed");
    expect(await room.exported()).toEqual([
      "Ada Borrower|s6|active|1",
      "Early Bird|s1|active|0",
      "Ines Berg|s2|absent|",
      "Lost||active|0",
      "Omar Lund|s3|active|0",
      "Phone Owner|s7|active|0",
      "Twice Taken (2)||active|0",
      "Twice Taken|s5|active|1",
      "Zoë T.|s4|active|0",
    ]);
    const { entrants } = await room.desk();
    expect(entrants.filter(({ disputed }) => disputed).map(({ player }) => player.name)).toEqual(["Zoë T."]);
    expect(new Set(entrants.map(({ player }) => player.id)).size).toBe(entrants.length);
    expect((await room.entry(student("Both"))).name).toBe("Lost");
    expect((await room.host.watch(stored.mixed.adasGame)).players.scheduler.name).toBe("Ada Borrower");
  });

  test("a round robin that had left its schedule has no pair twice, and its six all meet", async () => {
    const { room, student } = await reopen("robin");
    let tournament = await room.playRound();
    while (tournament.status === "running") tournament = await room.drawRounds(1);
    const met = tournament.rounds.flatMap(({ matches }) => matches.map(({ players }) => players.toSorted().join()));
    expect(new Set(met).size).toBe(met.length);
    expect(met.filter((pair) => !pair.includes(student("Late").id))).toHaveLength(15);
  });
});

test("a database of schema 2 keeps its students, deals, ratings and streaks, and its dealt Swiss goes on", async () => {
  const { date, playing, answers } = JSON.parse(readFileSync(fixture("schema-2.json"), "utf8"));
  const data = await releasedData(fixture("schema-2.sqlite"), 2);
  const server = await testServer({ data, publicUrl: "https://bvs.example.edu", date: () => date });
  expect(answers).toHaveLength(9);
  await expectAnswers(server, answers);

  const room = new TestClass(server, await connect(server, playing.host), playing.id, playing.code);
  room.students.push(...(await Promise.all(playing.students.map((identity) => connect(server, identity)))));
  expect((await room.playRound([], solversMove)).status).toBe("finished");
});

test("a database of schema 3 keeps its class, codes, links and marks, and its homework goes on", async () => {
  const { date, id, teacher, secret, homework, answers } = JSON.parse(readFileSync(fixture("schema-3.json"), "utf8"));
  const data = await releasedData(fixture("schema-3.sqlite"), 3);
  const server = await testServer({ data, publicUrl: "https://bvs.example.edu", date: () => date });
  expect(answers).toHaveLength(8);
  await expectAnswers(server, answers);

  const course = new TestCourse(server, await connect(server, teacher), id);
  expect((await course.call("POST /devices", { secret }, await newPlayer(server, "Assistant"))).status).toBe(200);
  const ada = await course.signIn("Ada Berg");
  await ada.playOut(await new TestClass(server, course.teacher, homework.id, homework.code).begin(ada), solversMove);
  expect((await course.gradebook()).map((row) => row.slice(-3).join())).toEqual([
    "Lesson,Chapters,Deals",
    "1,1,1",
    ",,",
    "0,,1",
  ]);
});

test("a database of schema 4 keeps a class's arena, its debrief and puzzle ratings, and its paused arena goes on", async () => {
  const { date, teacher, students, ended, playing, answers } = JSON.parse(
    readFileSync(fixture("schema-4.json"), "utf8"),
  );
  const data = await releasedData(fixture("schema-4.sqlite"), 4);
  const server = await testServer({ data, publicUrl: "https://bvs.example.edu", date: () => date });
  expect(answers).toHaveLength(7);
  await expectAnswers(server, answers);

  const room = new TestClass(server, await connect(server, teacher), playing.id, playing.code);
  const { view } = await room.host.must("tournament:watch", { id: ended.id, screen: "desk" });
  expect(view).toMatchObject({ debrief: ended.debrief, topic: ended.topic });
  room.students.push(...(await Promise.all(students.map((identity) => connect(server, identity)))));
  await room.must("PATCH", { paused: false });
  await room.playRound();
  await expect
    .poll(async () => (await room.must("GET")).rounds[0].matches)
    .toMatchObject([{ points: [0.5, 0.5] }, { points: null, rematch: false }]);
});

test("a record of format 1 opens", () => {
  const { value } = parseRecordFile(readFileSync(fixture("record-1.json")));
  expect([value.rules, value.moves.length, score(value)]).toEqual([
    { size: 4, alpha: "inf", servers: 5, tasks: 6 },
    8,
    3,
  ]);
});
