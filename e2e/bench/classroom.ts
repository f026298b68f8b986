import { setTimeout as sleep } from "node:timers/promises";
import { BOTS } from "@bvs/shared/bots/bots";
import { playLegal } from "@bvs/shared/game/play";
import { opening } from "@bvs/shared/game/position";
import { range } from "@bvs/shared/lists";
import type { Socket } from "socket.io-client";
import { LOOK_MS } from "../../server/src/tournaments/screens.ts";
import { api, MINIMAL, many, must, newPlayer } from "./load.ts";
import { type Measured, median, report, startBvs } from "./measured.ts";

const BOARD = { size: 6, alpha: 2 };
const SMALLEST = 30;
const LARGEST = 1000;
const GAUNTLET_ROUNDS = 7;
const IDLE_MS = 2000;
const IDLE_SPELLS = 5;

interface Student {
  readonly socket: Socket;
  readonly token: string;
}

async function cpuMs(server: Measured, work: () => Promise<unknown>): Promise<number> {
  const before = await server.usage();
  await work();
  return ((await server.usage()).cpuMicros - before.cpuMicros) / 1000;
}

async function openTournament({ url }: Measured, students: readonly Student[], body: object) {
  const host = await newPlayer(url);
  const { id, code } = (await api(url, host.token, "POST /tournaments", { name: "Load", rules: BOARD, ...body }))
    .tournament;
  const names = students.map((_, index) => ({ name: `Student ${index}`, id: `${index}` }));
  const command = (route: string, body: object = {}) =>
    api(url, host.token, route.replace(" ", ` /tournaments/${id}`), body, MINIMAL);
  await command("PUT /students", { students: names });
  await many(students.length, (index) =>
    api(url, students[index]?.token as string, "POST /tournaments/join", { code, name: names[index]?.name }, MINIMAL),
  );
  return { id, code, host, command };
}

/** What a student's pages ask for: the game, its moves as Builder, and the waiting room after it. */
async function playStage(url: string, tournament: string, { socket, token }: Student, stage: number): Promise<void> {
  const { id } = await api(url, token, `POST /tournaments/${tournament}/games`, { stage });
  await must(socket, "game:watch", { id });
  for (let position = opening(BOARD); position.moves.length < 2 * BOARD.size; ) {
    const servers = BOTS.proof(position, 0);
    const reply = new Promise<{ servers: number[] }>((resolve) => socket.once("game:moved", resolve));
    await must(socket, "game:move", { id, ply: position.moves.length, servers });
    position = playLegal(playLegal(position, servers), (await reply).servers);
  }
  await must(socket, "game:unwatch", { id });
  await api(url, token, `GET /tournaments/${tournament}/entry`);
}

/** The same thirty students play in both gauntlets by turns, one game at a time, on one server. */
export async function benchGauntlet(): Promise<void> {
  const server = await startBvs();
  const students = await many(LARGEST, () => newPlayer(server.url));
  const gauntlets = [];
  for (const size of [SMALLEST, LARGEST]) {
    const field = students.slice(0, size);
    const { id, command } = await openTournament(server, field, { format: "gauntlet", boards: Array(8).fill(BOARD) });
    await command("POST /rounds");
    // Everyone has finished one game, and has walked away from another.
    await many(size, async (index) => {
      await playStage(server.url, id, field[index] as Student, 1);
      await api(server.url, field[index]?.token as string, `POST /tournaments/${id}/games`, { stage: 0 });
    });
    gauntlets.push({ id, costs: [] as number[] });
  }
  for (const round of range(1, GAUNTLET_ROUNDS)) {
    for (const { id, costs } of gauntlets) {
      const cost = await cpuMs(server, async () => {
        for (const student of students.slice(0, SMALLEST)) await playStage(server.url, id, student, 2 * round + 1);
      });
      costs.push(cost / SMALLEST);
    }
  }
  const [few = 0, lots = 0] = gauntlets.map(({ costs }) => median(costs));
  report(
    `CPU for a gauntlet's game, ${LARGEST} entrants against ${SMALLEST}`,
    `${(lots / few).toFixed(2)}× (${lots.toFixed(1)} ms, ${few.toFixed(1)} ms)`,
  );
  await server.stop();
}

/** A Swiss in which every match is forfeited after a second, so that a hundred rounds take minutes. All say that they are back. */
export async function benchDesk(): Promise<void> {
  const server = await startBvs();
  const students = await many(LARGEST, () => newPlayer(server.url));
  for (const { socket } of students) socket.close();
  const { id, code, host, command } = await openTournament(server, students, {
    format: "swiss",
    rounds: 100,
    graceSeconds: 1,
  });
  const entry = () => api(server.url, students[0]?.token as string, `GET /tournaments/${id}/entry`);
  const idle = () => cpuMs(server, () => sleep(IDLE_MS));

  for (const round of range(1, 100)) {
    await many(LARGEST, (index) =>
      api(server.url, students[index]?.token as string, "POST /tournaments/join", { code }, MINIMAL),
    );
    await command("POST /rounds");
    if (round === 10 || round === 100) {
      // With the clocks stopped, the round's 500 games stay live and nothing changes.
      await command("PATCH ", { paused: true });
      await idle();
      for (const screen of ["desk", "projector"]) {
        const { view } = await must(host.socket, "tournament:watch", { id, screen });
        const costs: number[] = [];
        for (const _ of range(1, IDLE_SPELLS)) costs.push(await idle());
        const cost = median(costs) / (IDLE_MS / LOOK_MS);
        const size = `${(JSON.stringify(view).length / 1000).toFixed(1)} kB at first`;
        report(
          `Unchanged ${screen}, ${LARGEST} entrants, round ${round}: CPU a look`,
          `${cost.toFixed(2)} ms, ${size}`,
        );
      }
      await must(host.socket, "tournament:unwatch", { id });
      await command("PATCH ", { paused: false });
    }
    while (round < 100 && !(await entry()).round.finished) await sleep(100);
  }
  await server.stop();
}
