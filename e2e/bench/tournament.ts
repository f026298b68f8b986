import { setTimeout as sleep } from "node:timers/promises";
import { roleAt } from "@bvs/shared/game/rules";
import { range, sum } from "@bvs/shared/lists";
import { randomStream } from "@bvs/shared/random";
import { api, many, must, newPlayer, perfectGame, withBystanders } from "./load.ts";
import { percentile, report, startBvs, timed } from "./measured.ts";

const RULES = { size: 6, alpha: 2 };
const MOVES = perfectGame(RULES);
const ROUNDS = 5;
/** Still some twenty times a person's pace. */
const THINKING_MS = 200;

/** Plays every game that it is assigned, now and then throwing a task away so that scores spread. */
async function student(url: string, code: string, seed: number): Promise<{ token: string; bytes: () => number }> {
  const { socket, token, player } = await newPlayer(url);
  const random = randomStream(seed);
  let bytes = 0;
  async function move(id: string, ply: number): Promise<void> {
    if (ply === MOVES.length) return;
    await sleep(THINKING_MS * (0.5 + random()));
    await must(socket, "game:move", {
      id,
      ply,
      servers: roleAt(ply) === "scheduler" && random() < 0.1 ? [] : MOVES[ply],
    });
  }
  socket.io.engine.on("data", (data) => {
    bytes += data.length;
  });
  socket.on("game:moved", ({ id, ply }) => move(id, ply + 1));
  socket.on("game:assigned", async ({ id }) => {
    const { game } = await must(socket, "game:watch", { id });
    if (game.players[roleAt(game.moves.length)].id === player.id) move(id, game.moves.length);
  });
  await api(url, token, "POST /tournaments/join", { code });
  return { token, bytes: () => bytes };
}

async function swiss(entrants: number): Promise<void> {
  const server = await startBvs();
  const { url } = server;
  const { token } = await newPlayer(url);
  const { id, code } = (
    await api(url, token, "POST /tournaments", { name: "Load", format: "swiss", rules: RULES, rounds: ROUNDS })
  ).tournament;
  const students = await many(entrants, (seed) => student(url, code, seed));
  const entry = () => api(url, students[0]?.token as string, `GET /tournaments/${id}/entry`);

  const starts: number[] = [];
  const waits = await withBystanders(url, async () => {
    for (const _ of range(1, ROUNDS)) {
      starts.push(await timed(() => api(url, token, `POST /tournaments/${id}/rounds`, {})));
      while (!(await entry()).round.finished) await sleep(200);
    }
  });
  const perStudent = sum(students.map(({ bytes }) => bytes())) / entrants / ROUNDS / 1000;
  report(`Swiss of ${entrants}: slowest round to pair and start`, `${Math.max(...starts).toFixed(0)} ms`);
  report(
    "  other games' moves, over all five rounds",
    `p99 ${percentile(waits, 0.99).toFixed(0)} ms, slowest ${Math.max(...waits).toFixed(0)} ms`,
  );
  report(
    "  sent to a student",
    `${perStudent.toFixed(1)} kB a round, ${(JSON.stringify(await entry()).length / 1000).toFixed(1)} kB a look at the standings`,
  );
  await server.stop();
}

export async function benchTournament(): Promise<void> {
  for (const entrants of [50, 500]) await swiss(entrants);
}
