import { setTimeout as sleep } from "node:timers/promises";
import { range } from "@bvs/shared/lists";
import { SWEEP_MS } from "../../server/src/event-log/owed-work.ts";
import { api, MINIMAL, many, newPlayer } from "./load.ts";
import { dataFolder, median, report, startBvs, timed } from "./measured.ts";

const SIZES = [250, 1000];
const EVENTS = 20;
const LOOKS = 9;

/** Homework and a Swiss round by turns. Every student has a game in each, which the event's end calls off. */
async function teachTerm(url: string, teacher: string, size: number): Promise<string> {
  const { id } = (await api(url, teacher, "POST /classes", { name: "Load" })).class;
  const list = range(1, size).map((number) => `Student Number${"x".repeat(number % 7)},${number},s${number}`);
  const listed = await fetch(`${url}/api/classes/${id}/roster`, {
    method: "PUT",
    headers: { authorization: `Bearer ${teacher}` },
    body: ["Name,Student ID,Username", ...list].join("\n"),
  });
  const { students } = (await listed.json()).class;
  if (students.length !== size) throw new Error(`The class has ${students.length} students, and not ${size}.`);
  const tokens = await many(
    size,
    async (index) => (await api(url, "", "POST /classes/sign-in", students[index])).token,
  );

  async function hold(number: number): Promise<void> {
    const isHomework = number % 2 === 0;
    const kind = isHomework ? { format: "gauntlet" } : { format: "swiss", rules: { size: 6, alpha: 2 }, rounds: 1 };
    const { tournament } = await api(url, teacher, "POST /tournaments", { name: `Week ${number}`, class: id, ...kind });
    const post = (token: string, path: string, body = {}) =>
      api(url, token, `POST /tournaments/${path}`, body, MINIMAL);
    for (const token of tokens) await post(token, "join", { code: tournament.code });
    await post(teacher, `${tournament.id}/rounds`);
    for (const token of isHomework ? tokens : []) await post(token, `${tournament.id}/games`);
    await post(teacher, `${tournament.id}/end`);
  }
  await Promise.all(range(1, EVENTS).map(hold));
  return id;
}

export async function benchTerm(): Promise<void> {
  for (const size of SIZES) {
    const data = dataFolder();
    const teaching = await startBvs(data);
    const { token, socket } = await newPlayer(teaching.url);
    const id = await teachTerm(teaching.url, token, size);
    const { events } = (await api(teaching.url, token, `GET /classes/${id}`)).class;
    if (events.some(({ played }: { played: number }) => played !== size)) throw new Error("A student has no mark.");
    socket.close();
    // The last games have only just ended, and the sweep has yet to store their marks.
    await sleep(3 * SWEEP_MS);
    await teaching.stop();

    for (const [what, path] of Object.entries({
      "class page": "",
      gradebook: "/gradebook",
      "Canvas file": "/gradebook.csv?for=canvas",
    })) {
      const server = await startBvs(data);
      const look = async (): Promise<void> => {
        const response = await fetch(`${server.url}/api/classes/${id}${path}`, {
          headers: { authorization: `Bearer ${token}` },
        });
        if (!response.ok) throw new Error(`The ${what} answered ${response.status}.`);
        await response.arrayBuffer();
      };
      const times: number[] = [];
      for (const _ of range(0, LOOKS)) times.push(await timed(look));
      const [first = 0, ...later] = times;
      report(
        `The ${what}, ${size} students, ${EVENTS} events`,
        `${median(later).toFixed(0)} ms; ${first.toFixed(0)} ms just after a restart`,
      );
      await server.stop();
    }
  }
}
